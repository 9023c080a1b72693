import { execFileSync, spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { adminOf } from '../support/client.ts'
import { blockedBy, connect } from '../support/database.ts'
import { options, preferences, working } from '../support/field-work.ts'
import { actingAs, outbox, someEmail } from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { readDatabase } from '../support/product.ts'
import { line, shop, signature } from '../support/sales.ts'
import { at, fleet, key, placed, task, van } from '../support/schedule.ts'

const PNG = Buffer.from(signature(), 'base64')
const canReadPdf = !spawnSync('pdftotext', ['-v']).error

const textOf = (input) => execFileSync('pdftotext', ['-layout', '-', '-'], { input }).toString().replaceAll(/\s+/g, ' ')

/** A van with five valves, and a planned task for the account A. */
async function service(fields, client) {
  const sales = await shop({}, client)
  await sales.store('Warehouse', [{ externalId: 'van', name: 'Van', kind: 'VAN' }])
  await sales.must('receiveStock', { input: { warehouse: key('van'), lines: [line('valve', 5)] } })
  await sales.store('ProcessFlow', [{ externalId: 'standard', name: 'Standard', invoicesMaterial: true }])
  const office = working(
    await fleet(
      [van('Ada', { warehouse: 'van' })],
      [task('T', { accountNumber: 'A', ...placed('Ada', '09:00'), ...fields })],
      sales,
    ),
  )
  const closings = async () =>
    (await office.read('T', 'closings { doneAt fault invoiceId report { name url } }')).closings
  return {
    sales,
    office,
    closings,
    stock: async () =>
      (await office.call('item', { ref: key('valve') }, 'stock(warehouse: { externalId: "van" })')).stock,
    use: (quantity) =>
      office.run(
        'addTaskAttachment',
        { input: { task: key('T'), type: 'MATERIAL', product: 'valve', quantity } },
        'attachment { id }',
      ),
    closed: (count = 1) =>
      expect.poll(async () => (await closings()).filter(({ doneAt }) => doneAt).length, { interval: 200 }).toBe(count),
  }
}

test("a technician's day, from the agenda to the signed report and the invoice", async ({ skip }) => {
  const [first, second] = [someEmail(), someEmail()]
  const { sales, office, closings, closed, stock } = await service({
    name: 'Bäckerei Müller',
    street: 'Seestraße 12',
    locale: 'de_DE',
    email: `${first}; ${second}`,
    processFlow: 'repair',
    itemsPlanned: [{ content: 'Kessel', planned: 1, processFlow: 'check', extra: '<Data bar="1.5"/>' }],
  })
  const widgets = [
    { name: 'bar', prompt: 'Druck', type: 'REAL', defaultValue: '/Data/@bar' },
    { name: 'state', prompt: 'Zustand', type: 'OPTION', options: options({ ok: 'In Ordnung' }), required: true },
    { name: 'parts', type: 'MATERIAL' },
  ]
  await office.store('Form', [{ externalId: 'check', name: 'Prüfung', widgets }])
  await office.store('ProcessFlow', [
    {
      externalId: 'repair',
      name: 'Repair',
      preferences: preferences({ showSignatureIcon: 'true', showBarcodeIcon: 'false', showNoServiceIcon: 'false' }),
    },
  ])
  await office.run('updateWorkSettings', { input: { requireOpenShift: true, lockWhenSigned: true } })
  const ada = working(await actingAs(office, 'technician'))
  await office.store('Resource', [{ externalId: 'Ada', user: { id: ada.user.id } }])

  const [job] = (
    await ada.ask(
      '{ tasks { nodes { id flow { screens signatureRequired } missing { code } itemsPlanned { id extraJson } } } }',
    )
  ).nodes
  expect(job).toMatchObject({
    flow: { screens: ['NOTES', 'CAMERA', 'MATERIAL', 'CALL', 'MAP', 'SIGNATURE'], signatureRequired: true },
    missing: [{ code: 'SIGNATURE_MISSING' }, { code: 'FORM_MISSING' }],
    itemsPlanned: [{ extraJson: { bar: '1.5' } }],
  })
  const [report, add] = [
    (time, more) => ({ input: { task: key('T'), at: at(time), ...more } }),
    (type, more) => ({ input: { task: key('T'), type, ...more } }),
  ]
  expect(await ada.refusal('departForTask', report('08:50'))).toEqual(['NO_OPEN_SHIFT input.task'])
  await ada.run('openShift', { input: { at: at('08:00') } })
  await ada.run('departForTask', report('08:50'))
  await ada.run('startTask', report('09:00'))
  expect(await ada.refusal('finishTask', report('10:00'))).toEqual([
    'SIGNATURE_MISSING input.task',
    'FORM_MISSING input.task',
  ])
  expect(await office.refusal('upsertTasks', { tasks: [{ externalId: 'T', status: 'CL' }] })).toEqual([
    'SIGNATURE_MISSING tasks.0.status',
    'FORM_MISSING tasks.0.status',
  ])
  expect(await ada.refusal('addTaskAttachment', add('BARCODE', { content: '1' }))).toEqual([
    'SCREEN_NOT_OFFERED input.task',
  ])
  expect(await ada.refusal('reportNoService', report('09:10', { reason: 'Rain' }))).toEqual([
    'SCREEN_NOT_OFFERED input.task',
  ])

  const form = { task: key('T'), item: job.itemsPlanned[0].id }
  for (const quantity of ['9', '2'])
    await ada.run('submitForm', { input: form, values: { state: 'ok', parts: [{ product: 'valve', quantity }] } })
  await ada.run('addTaskAttachment', add('MATERIAL', { product: 'hour', quantity: '1.5' }))
  await ada.run('addTaskAttachment', add('NOTE', { content: 'Ventile getauscht' }))
  await ada.run('addTaskAttachment', add('NOTE', { content: 'Bissiger Hund', subType: 'internal' }))
  await ada.run('addTaskAttachment', add('PHOTO', { content: 'Nachher', file: await ada.sendFile(PNG) }))
  await ada.run('addTaskAttachment', add('SIGNATURE', { content: 'Kundin', file: await ada.sendFile(PNG) }))
  expect(await ada.refusal('addTaskAttachment', add('MATERIAL', { product: 'valve', quantity: '1' }))).toEqual([
    'LOCKED input.task',
  ])
  await ada.run('finishTask', report('10:00'))
  await ada.run('closeShift', { input: { at: at('16:00') } })
  expect(await ada.ask('{ resources { nodes { workShifts { openedAt closedAt } } } }')).toEqual({
    nodes: [{ workShifts: [{ openedAt: at('08:00'), closedAt: at('16:00') }] }],
  })

  await closed()
  const [{ report: file, invoiceId }] = await closings()
  const pdf = Buffer.from(await (await fetch(file.url)).arrayBuffer())
  expect([file.name, pdf.toString('latin1', 0, 5)]).toEqual(['Servicebericht_T.pdf', '%PDF-'])
  for (const address of [first, second])
    await expect.poll(() => outbox(address)).toEqual([expect.stringContaining('Subject: Servicebericht T')])

  expect(await sales.show({ id: invoiceId }, 'kind status totals { net }')).toEqual({
    kind: 'INVOICE',
    status: 'DRAFT',
    totals: { net: '170.00' },
  })
  await sales.must('issueDocument', { document: { id: invoiceId } })
  expect(await stock()).toBe('3')

  skip(!canReadPdf, 'Reading the report takes pdftotext.')
  const text = textOf(pdf)
  for (const part of [
    'Bäckerei Müller',
    'Druck 1,5',
    'Zustand In Ordnung',
    'Valve 2 piece',
    'Hour 1,5',
    'Ventile getauscht',
    'Unterschrift Kundin',
  ])
    expect(text).toContain(part)
  expect(text).not.toContain('Hund')
})

test('material is booked once: booked material stays, and finishing again books only what is new', async () => {
  const { office, use, closed, stock, closings } = await service()
  await office.store('ProcessFlow', [{ externalId: 'standard', invoicesMaterial: false, report: 'PROOF_OF_DELIVERY' }])
  const remove = ({ attachment }) =>
    office.refusal('deleteTaskAttachment', { input: { task: key('T'), attachment: attachment.id } })
  const [kept, mistake] = [await use('4'), await use('40')]
  expect(await remove(mistake)).toEqual([])
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await closed()
  expect(await remove(kept)).toEqual(['ALREADY_BOOKED input.attachment'])
  await office.store('Task', [{ externalId: 'T', status: 'PL' }])
  await use('3')
  await office.store('ProcessFlow', [{ externalId: 'standard', report: 'NONE' }])
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await closed(2)
  expect([await stock(), await closings()]).toMatchObject([
    '-2',
    [{ invoiceId: null, report: { name: 'Proof_of_delivery_T.pdf' } }, { report: null }],
  ])
})

test('what Sales refuses is shown, and booked once it is mended', async () => {
  const { office, use, closed, stock, closings } = await service({ accountNumber: 'new' })
  await use('1')
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await expect
    .poll(closings)
    .toMatchObject([{ fault: expect.stringContaining('no account'), report: {}, doneAt: null }])
  expect(await office.refusal('deleteTasks', { tasks: [key('T')] })).toEqual(['STILL_CLOSING tasks.0'])
  await office.store('Account', [{ externalId: 'new', name: 'New' }])
  await closed()
  expect([await stock(), await closings()]).toMatchObject(['4', [{ fault: null, invoiceId: expect.any(String) }]])
})

test('a wrong van and a wrong account can be corrected after the task is finished', async () => {
  const { office, use, closed, stock, closings } = await service({ accountNumber: 'typo' })
  await office.store('Resource', [{ externalId: 'Ada', warehouse: 'vna' }])
  await use('1')
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await expect.poll(closings).toMatchObject([{ fault: expect.stringContaining('"vna"') }])
  await office.store('Resource', [{ externalId: 'Ada', warehouse: 'van' }])
  await expect.poll(closings).toMatchObject([{ fault: expect.stringContaining('"typo"') }])
  await office.store('Task', [{ externalId: 'T', accountNumber: 'A' }])
  await closed()
  expect([await stock(), await closings()]).toMatchObject(['4', [{ fault: null, invoiceId: expect.any(String) }]])
})

test('material leaves the van of whoever has used it, and a lot is checked at once', async () => {
  const { office, sales, use, closed, stock, closings } = await service()
  await office.store('Item', [
    { externalId: 'glue', name: 'Glue', price: '1', vatRate: '19', tracksStock: true, tracksLots: true },
  ])
  await sales.must('receiveStock', { input: { warehouse: key('van'), lines: [line('glue', 1, { lot: 'L1' })] } })
  const glue = (lot) =>
    office.refusal('addTaskAttachment', {
      input: { task: key('T'), type: 'MATERIAL', product: 'glue', quantity: '1', lot },
    })
  expect([await glue('L2'), await glue('L1')]).toEqual([['UNKNOWN_LOT input.lot'], []])
  await office.store('Form', [{ externalId: 'F', name: 'F', widgets: [{ name: 'parts', type: 'MATERIAL' }] }])
  await office.store('ProcessFlow', [{ externalId: 'standard', forms: ['F'] }])
  const submit = (...quantities) =>
    office.run('submitForm', {
      input: { task: key('T') },
      values: { parts: quantities.map((quantity) => ({ product: 'valve', quantity })) },
    })
  await use('1')
  await submit('2')
  await office.store('Resource', [van('Ben')])
  await office.store('Task', [{ externalId: 'T', ...placed('Ben', '09:00') }])
  await submit('10', '2')
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await closed()
  expect([await stock(), await office.call('item', { ref: key('valve') }, 'stock')]).toEqual(['2', { stock: '-8' }])
  expect(await sales.show({ id: (await closings())[0].invoiceId }, 'totals { net }')).toEqual({
    totals: { net: '131.00' },
  })
})

test('a report loses nothing unsaid, and keeps its signature', async ({ skip }) => {
  const { office, closed, closings } = await service({ itemsPlanned: [{ content: 'Crate', planned: 10 }] })
  const add = (type, more) =>
    office.run('addTaskAttachment', { input: { task: key('T'), type, ...more } }, 'attachment { id }')
  const lines = Array.from({ length: 150 }, (_, index) => `Line ${index}.`)
  await add('NOTE', { content: lines.join('\n') })
  await add('NOTE', { content: 'Dog', subType: 'Internal' })
  await add('MATERIAL', { product: 'valve', quantity: '1', content: 'on the left' })
  const webp = await office.sendFile(Buffer.from('RIFF\x04\0\0\0WEBPVP8 '), 'a.webp', 'image/webp')
  const png = await office.sendFile(PNG)
  for (const file of [...Array(6).fill(webp), png]) await add('PHOTO', { file })
  const { attachment } = await add('SIGNATURE', { content: 'Client', file: png })
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  expect(
    await office.refusal('deleteTaskAttachment', { input: { task: key('T'), attachment: attachment.id } }),
  ).toEqual(['ALREADY_FINISHED input.attachment'])
  await closed()
  skip(!canReadPdf, 'Reading the report takes pdftotext.')
  const pdf = Buffer.from(await (await fetch((await closings())[0].report.url)).arrayBuffer())
  const text = textOf(pdf)
  expect(text.match(/Line \d+\./g)).toEqual(lines)
  for (const part of ['Items Planned Crate 10', 'Valve, on the left 1 piece', 'Photos: 1 / 7'])
    expect(text).toContain(part)
  expect(text).not.toContain('Dog')
})

test('a crash after Sales has booked, and before Scheduling knows, books nothing twice', async () => {
  const server = await ownServer()
  const { office, use, closed, stock } = await service({}, await adminOf(server))
  await use('2')
  const database = await connect(readDatabase(server.data).url)
  await database.query(`
    CREATE FUNCTION public.hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END';
    CREATE TRIGGER hold BEFORE UPDATE OF done_at ON scheduling.task_closing FOR EACH ROW EXECUTE FUNCTION public.hold();
    SELECT pg_advisory_lock(1)`)
  await office.store('Task', [{ externalId: 'T', status: 'CL' }])
  await expect.poll(() => blockedBy(database)).toBe(1)
  await server.stop('SIGKILL')
  await database.end()
  await ownServer({ data: server.data, port: server.port })
  await closed()
  const { attachments } = await office.read('T', 'attachments(types: [REPORT]) { id }')
  expect([await stock(), (await office.ask('{ documents { totalCount } }')).totalCount, attachments.length]).toEqual([
    '3',
    1,
    1,
  ])
})
