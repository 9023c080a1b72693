import { expect, test } from 'vitest'
import { options, preferences, sheet, valueOf, working } from '../support/field-work.ts'
import { serve } from '../support/loopback.ts'
import { shop, signature } from '../support/sales.ts'
import { fleet, key, task } from '../support/schedule.ts'

const ITEM = {
  planned: 3,
  content: 'Kit',
  reference: 'R 7',
  unitOfMeasure: 'box',
  subType: 's',
  size: 'XL',
  format: 'f',
  processFlow: 'F',
  extra: '<Data kind="08" dirty="4" debtor="D"><Room n="1">Hall</Room></Data>',
}

/** The task T has one planned item, whose form has these widgets. */
async function withForm(widgets) {
  const fields = { itemsPlanned: [ITEM], taskType: 'repair', locale: 'nl_BE', extra: '<Data order="O&amp;1"/>' }
  const company = working(await fleet([], [task('T', fields)], await shop()))
  await company.store('Form', [{ externalId: 'F', name: 'Form', widgets }])
  const input = { task: key('T'), item: (await company.read('T', 'itemsPlanned { id }')).itemsPlanned[0].id }
  return {
    ...company,
    input,
    submit: (values, more) => company.refusal('submitForm', { input: { ...input, ...more }, values }),
  }
}

test('defaults come from literals, the planned item and XPath', async () => {
  const expected = [
    ['DATETIME', '18:00:00', '18:00:00'],
    ['STRING', 'kit (new)', 'kit (new)'],
    ['BOOLEAN', 'false', false],
    ['SLIDER', '3', 3],
    ['INTEGER', 'Q0', 3],
    ['FLOAT', 'quantity', 3],
    ['REAL', 'planned', '3'],
    ...['content', 'reference', 'unitOfMeasure', 'processFlow', 'subType', 'size'].map((name) => [
      'STRING',
      name,
      ITEM[name],
    ]),
    ['INTEGER', "/Data[@kind = '08']/@dirty", 4],
    ['INTEGER', "/Data[@kind != '08']/@dirty", null],
    ['INTEGER', '/Data/@debtor', null],
    ['STRING', '/Data/@language', 'nl'],
    ['STRING', './Data/@debtor', 'D'],
    ['STRING', 'Data/@debtor', 'D'],
    ['STRING', 'yes/no', 'yes/no'],
    ['REAL', '/Data/@dirty div 3', '1.3333333333'],
    ['STRING', '//Task/@taskType', 'repair'],
    ['STRING', '/Data/Task/TaskAttachment/@reference', 'R 7'],
    ['STRING', `concat(/Data/@debtor, ' "', /Data/Room)`, 'D "Hall'],
  ]
  const form = await withForm(
    expected.map(([type, defaultValue], index) => ({ name: `w${index}`, type, defaultValue })),
  )
  expect(Object.values(await form.formValues(form.input))).toEqual(expected.map(([, , value]) => value))
  expect(Object.values(await form.formValues({ ...form.input, language: 'el' }))).toContain('el')
  expect(await form.read('T', 'extraJson itemsPlanned { extraJson }')).toEqual({
    extraJson: { order: 'O&1' },
    itemsPlanned: [{ extraJson: { kind: '08', dirty: '4', debtor: 'D', Room: [{ n: '1', '#text': 'Hall' }] } }],
  })
})

test('all 13 types of widget check their values, which are stored by name', async () => {
  const widgets = [
    { name: 'slider', type: 'SLIDER', min: 1, max: 2, step: 0.1 },
    ...['integer', 'float', 'real', 'boolean', 'string', 'datetime', 'material', 'pad', 'image'].map((name) => ({
      name,
      type: name.toUpperCase(),
    })),
    { name: 'option', type: 'OPTION', options: options({ a: 'A' }), required: true },
    { name: 'sub', type: 'SUB_UI', widgets: [{ name: 'n', type: 'INTEGER', max: 5 }] },
    { name: 'remote', type: 'REMOTE', options: options({ resource: '/' }) },
    { name: 'fixed', type: 'STRING', defaultValue: 'reference', editable: false, sortValue: -1 },
  ]
  const form = await withForm(widgets)
  const bad = {
    slider: 1.25,
    integer: 1.5,
    float: '1',
    real: '1,5',
    boolean: 1,
    string: 1,
    datetime: 'noon',
    material: [{}],
    pad: 1,
    image: 1,
    sub: { n: 6 },
    remote: 'x',
    fixed: 'y',
    stray: 1,
  }
  expect([...new Set((await form.submit(bad)).map((fault) => fault.split('.')[1]))].sort()).toEqual(
    [...Object.keys(bad), 'option'].sort(),
  )
  expect(
    await form.submit({ option: 'a', material: [{ product: 'valve', quantity: '1', unitOfMeasure: 'ton' }] }),
  ).toEqual(['INVALID_VALUE values.material.0.unitOfMeasure'])
  expect(
    await form.submit({ option: 'a', image: await form.sendFile(Buffer.from('a'), 'a.txt', 'text/plain') }),
  ).toEqual(['INVALID_IMAGE values.image'])

  const picture = await form.sendFile(Buffer.from(signature(), 'base64'))
  const values = {
    slider: 1.3,
    integer: 2,
    float: 0.5,
    real: '0.1000000001',
    boolean: true,
    string: 'a<b',
    datetime: '2031-03-01',
    material: [{ product: 'valve', quantity: '2' }],
    pad: picture,
    image: picture,
    option: 'a',
    sub: { n: 5 },
    remote: 7,
  }
  expect(await form.submit(values)).toEqual([])
  expect(await form.submit({ integer: 3 })).toEqual([])
  const stored = await form.formValues(form.input)
  expect([stored, Object.keys(stored)[0]]).toEqual([{ ...values, integer: 3, fixed: 'R 7' }, 'fixed'])
  const { attachments } = await form.read('T', 'attachments { type localExtra file { id } }')
  expect(attachments.map(({ type, file }) => [type, file?.id])).toEqual([
    ['ITEMS_PLANNED', undefined],
    ['FORM', undefined],
    ['MATERIAL', undefined],
    ['PHOTO', picture],
    ['PHOTO', picture],
  ])
  expect(attachments[1].localExtra).toMatch(/^<Data .*string="a&lt;b".*<sub n="5"\/>/)
})

test("every version is kept, and a device's own is the one that is checked", async () => {
  const form = await withForm([{ name: 'old', type: 'INTEGER' }])
  await form.store('Form', [{ externalId: 'F', widgets: [{ name: 'new', type: 'INTEGER' }] }])
  expect(await form.call('form', { ref: key('F'), version: 1 }, 'version widgets { name }')).toEqual({
    version: 1,
    widgets: [{ name: 'old' }],
  })
  expect(await form.submit({ old: 1 })).toEqual(['UNKNOWN_FIELD values.old'])
  expect(await form.submit({ old: 1 }, { formVersion: 3 })).toEqual(['NOT_FOUND input.formVersion'])
  expect(await form.submit({ old: 1 }, { formVersion: 1 })).toEqual([])
  expect(await form.read('T', 'missing { code } attachments(types: [FORM]) { formVersion values }')).toEqual({
    missing: [],
    attachments: [{ formVersion: 1, values: { old: 1 } }],
  })
})

test("a flow's own form reads the task's extra, and an optional one is not missed", async () => {
  const form = await withForm([{ name: 'a', type: 'STRING' }])
  await form.store('Form', [
    { externalId: 'F', required: false },
    { externalId: 'G', name: 'G', widgets: [{ name: 'order', type: 'STRING', defaultValue: '/Data/@order' }] },
  ])
  await form.store('ProcessFlow', [
    { externalId: 'standard', name: 'S', forms: ['G'], screens: ['MAP'], preferences: preferences({ a: '1', b: '1' }) },
    { externalId: 'own', name: 'O', signatureRequired: true, preferences: preferences({ b: '2' }) },
  ])
  expect(await form.read('T', 'flow { key } missing { path }')).toEqual({
    flow: { key: 'standard' },
    missing: [{ path: ['G'] }],
  })
  expect(await form.formValues({ task: key('T') })).toEqual({ order: 'O&1' })
  await form.store('TaskType', [{ externalId: 'repair', name: 'Repair', processFlow: 'own' }], { select: 'key' })
  expect((await form.read('T', 'flow { key screens preferences { name value } }')).flow).toEqual({
    key: 'own',
    screens: ['MAP', 'SIGNATURE'],
    preferences: preferences({ a: '1', b: '2' }),
  })
})

test("a default without an offset is in the territory's zone", async () => {
  const form = await withForm([{ name: 'at', type: 'DATETIME', defaultValue: 'string("2031-07-01 10:00:30")' }])
  const { territory } = await form.read('T', 'territory')
  await form.run('updateTerritory', { input: { name: territory, timeZone: 'Europe/Athens' } })
  expect(await form.formValues(form.input)).toEqual({ at: '2031-07-01T07:00:30.000Z' })
})

test('a required subUI needs a value, and a flow names only forms that exist', async () => {
  const form = await withForm([
    { name: 'box', type: 'SUB_UI', required: true, widgets: [{ name: 'n', type: 'INTEGER' }] },
  ])
  expect([await form.submit({}), await form.submit({ box: { n: 0 } })]).toEqual([['REQUIRED values.box'], []])
  expect(
    await form.refusal('upsertProcessFlows', { flows: [{ externalId: 'x', name: 'X', forms: ['F', 'typo'] }] }),
  ).toEqual(['NOT_FOUND flows.0.forms.1'])
})

test('a submitted form stays with its item, whatever becomes of the list', async () => {
  const form = await withForm([{ name: 'ok', type: 'BOOLEAN' }])
  await form.submit({ ok: true })
  const other = { ...ITEM, reference: 'R 8' }
  const replace = (itemsPlanned, more) =>
    form.refusal('upsertTasks', { tasks: [{ externalId: 'T', itemsPlanned, ...more }] })
  expect(await replace([other, ITEM], { status: 'CL' })).toEqual(['FORM_MISSING tasks.0.status'])
  expect(await replace([other, { ...ITEM, content: 'Reworded', planned: 0 }])).toEqual([])
  const { itemsPlanned, missing } = await form.read('T', 'itemsPlanned { id content } missing { path }')
  expect([itemsPlanned[1], missing]).toEqual([
    { id: form.input.item, content: 'Reworded' },
    [{ path: ['F', itemsPlanned[0].id] }],
  ])
  for (const list of [[other], [], [other, { ...ITEM, reference: 'R 9' }]])
    expect(await replace(list)).toEqual(['HAS_RECORDED_WORK tasks.0.itemsPlanned'])
  expect(await replace([ITEM], { status: 'CL' })).toEqual([])
})

test('a form is checked when it is saved', async () => {
  const company = working(await shop())
  const remote = (entries) => ({ type: 'REMOTE', options: options({ resource: '/', ...entries }) })
  for (const [widget, fault] of [
    [{ type: 'STRING', defaultValue: '/Data[' }, 'INVALID_TEMPLATE defaultValue'],
    [{ type: 'INTEGER', defaultValue: 'many' }, 'INVALID_VALUE defaultValue'],
    [{ type: 'REAL', defaultValue: '0.12345678901' }, 'INVALID_VALUE defaultValue'],
    [{ type: 'OPTION' }, 'INVALID_VALUE options'],
    [{ type: 'STRING', name: '1 a' }, 'INVALID_VALUE name'],
    [remote({ viewTemplate: sheet('<xsl:value-of/>') }), 'INVALID_TEMPLATE options.1'],
    [remote({ valueTemplate: '<a>' }), 'INVALID_TEMPLATE options.1'],
    [remote({ output: 'nothing' }), 'INVALID_VALUE options.1'],
    [remote({ resource: '//elsewhere.example/' }), 'INVALID_VALUE options.0'],
  ]) {
    expect(
      await company.refusal('upsertForms', {
        forms: [{ externalId: 'F', name: 'F', widgets: [{ name: 'w', ...widget }] }],
      }),
    ).toEqual([fault.replace(' ', ' forms.0.widgets.0.')])
  }
})

test('a remote widget obeys every option, and a failed call changes nothing', async () => {
  const [asked, answer] = [
    [],
    {
      status: 200,
      body: '<?xml version="1.0" encoding="ISO-8859-1"?><Team total="40" name="Grün"><Job id="1" x="2"/></Team>',
    },
  ]
  const { url, port } = await serve((request, response) => {
    asked.push(request.url)
    response
      .writeHead(answer.status, { 'content-type': 'application/xml', location: '/moved' })
      .end(Buffer.from(answer.body, 'latin1'))
  })
  const total = sheet(valueOf('/Team/@total'))
  const fetcher = {
    host: `127.0.0.1:${port}`,
    resource: '/report?v=1',
    ...Object.fromEntries(
      ['configId', 'taskId', 'processFlow', 'reference', 'format', 'content'].map((name) => [`param:${name}`, name]),
    ),
    'param:typed': '/Data/@own',
    'param:order': '//Data/@order',
    'param:static': 'a&b',
    'param:joined': "concat('x-', //Data/@order)",
    'param:counted': 'count(/Task/Data)',
    'param:priority': '/Task/@priority',
    'param:path': "string('/a')",
    viewTemplate: sheet(`<p>${valueOf('/Team/@name')}</p>`, '<xsl:output method="html"/>'),
    valueTemplate: total,
    input: 'own',
    output: 'sum',
    'resultTemplate:jobs': sheet('<Jobs><xsl:copy-of select="//Job"/></Jobs>', ''),
    'resultTemplate:raw': '',
  }
  const sum = { name: 'sum', type: 'INTEGER', editable: false }
  const form = await withForm([
    { name: 'own', type: 'INTEGER' },
    sum,
    { name: 'box', type: 'SUB_UI', widgets: [{ name: 'fetch', type: 'REMOTE', options: options(fetcher) }, sum] },
    {
      name: 'plain',
      type: 'REMOTE',
      options: options({ resource: '/', dataType: 'string', valueTemplate: total, mimeType: 'text/plain' }),
    },
    { name: 'off', type: 'REMOTE', editable: false, options: options({ resource: '/', output: 'sum' }) },
  ])
  const press = (widget) => ({ input: form.input, widget, values: { own: 2 } })
  const SHOWN = 'view mimeType widget value attachments { format extra }'
  expect(await form.refusal('runRemoteWidget', press('box/fetch'))).toEqual(['HOST_NOT_LISTED widget'])
  await form.run('updateWorkSettings', { input: { remoteHosts: [url] } })
  expect(await form.refusal('runRemoteWidget', press('off'))).toEqual(['NOT_EDITABLE widget'])
  expect(await form.run('runRemoteWidget', press('box/fetch'), SHOWN)).toMatchObject({
    view: expect.stringMatching(/^<p>Gr(ü|&uuml;)n<\/p>/),
    mimeType: 'text/html',
    widget: 'box/sum',
    value: 42,
    attachments: [
      { format: 'jobs', extra: '<Jobs><Job id="1" x="2"/></Jobs>' },
      { format: 'raw', extra: '<Team total="40" name="Grün"><Job id="1" x="2"/></Team>' },
    ],
  })
  expect(asked).toEqual([
    `/report?v=1&configId=${form.companyId}&taskId=T&processFlow=F&reference=R+7&format=f&content=Kit&typed=2&order=O%261&static=a%26b&joined=x-O%261&counted=1&priority=0&path=%2Fa`,
  ])
  expect(await form.run('runRemoteWidget', press('plain'), SHOWN)).toMatchObject({
    view: answer.body,
    mimeType: 'text/plain',
    widget: 'plain',
    value: '40',
  })

  answer.body = '<Team total="4e1"/>'
  expect(await form.run('runRemoteWidget', press('box/fetch'), 'value')).toMatchObject({ value: 42 })

  const state = async () => [await form.formValues(form.input), await form.read('T', 'attachments { id }')]
  const before = await state()
  for (const [change, code] of [
    [{ body: '<Team total="many"/>' }, 'REMOTE_FAILED widget'],
    [{ body: '<Error>No such team</Error>' }, 'REMOTE_FAILED widget'],
    [{ body: '{}' }, 'TEMPLATE_FAILED input'],
    [{ status: 302 }, 'REMOTE_FAILED widget'],
  ]) {
    Object.assign(answer, change)
    expect(await form.refusal('runRemoteWidget', press('box/fetch'))).toEqual([code])
  }
  expect([await state(), asked.includes('/moved')]).toEqual([before, false])
  expect(await form.submit({ box: { sum: 43 } })).toEqual(['NOT_EDITABLE values.box.sum'])
  expect(await form.submit({ box: { sum: 42 } })).toEqual([])
  const shown = await (
    await form.narrowed('tasks:read')
  ).call('taskForm', { input: form.input }, 'widgets { widgets { options { value } } }')
  expect(shown.widgets[2].widgets[0].options).toEqual([{ value: 'output' }])
})
