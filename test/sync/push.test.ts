import { expect, test } from 'vitest'
import { ERRORS } from '../support/client.ts'
import { entry, newDevice, outcomes } from '../support/devices.ts'
import { checking, defineFields, storeRules } from '../support/rules.ts'
import { line, shop } from '../support/sales.ts'
import { at, fleet, key, placed, task, van } from '../support/schedule.ts'

const note = (id, taskKey, more) =>
  entry(id, 'addTaskAttachment', { input: { task: key(taskKey), type: 'NOTE', content: id } }, more)
const step = (id, operation, time, more) => entry(id, operation, { input: { task: key('t'), at: at(time) } }, more)

test('each entry has its own result, a repeat changes nothing, and the office sees all that failed', async () => {
  const company = await fleet([van('v')], [task('t', placed('v', '09:00')), task('taken')])
  const device = await newDevice(company, 'technician', 'T1')
  await company.store('Resource', [{ externalId: 'v', user: key('T1') }])
  await storeRules(company, 'TASK', {
    sure: checking({ expression: 'task.statusCategory != "FINISHED"', level: 'WARNING' }),
  })
  const batch = [
    step('start', 'startTask', '09:00'),
    entry('typo', 'addTaskAttachment', { input: { task: key('t'), type: 'NOTTE', content: '\0' } }),
    note('lost', 'taken'),
    note('waits', 't', { after: ['lost'] }),
    entry('odd', 'upsertUsers', {}),
    note('fine', 't', { after: ['start'] }),
    step('end', 'finishTask', '10:00'),
  ]
  const expected = [
    'APPLIED',
    'REFUSED INVALID_VALUE',
    'REFUSED NOT_FOUND',
    'BLOCKED BLOCKED',
    'REFUSED INVALID_VALUE',
    'APPLIED',
    'REFUSED RULE_WARNING',
  ]
  for (const results of await Promise.all([1, 2, 3].map(() => device.pushScheduling(...batch))))
    expect(outcomes(results)).toEqual(expected)
  expect(await company.read('t', 'status attachments { content }')).toEqual({
    status: 'ST',
    attachments: [{ content: 'fine' }],
  })
  const open = async () =>
    (await company.call('syncEntries', { needsAttention: true, device: key('T1') }, 'nodes { id entryId sent }')).nodes
  expect((await open()).map(({ entryId }) => entryId).sort()).toEqual(['end', 'lost', 'odd', 'typo', 'waits'])
  expect((await open()).find(({ entryId }) => entryId === 'typo').sent.arguments).toEqual(batch[1].arguments)

  await company.store('Task', [{ externalId: 'taken', ...placed('v', '14:00') }])
  expect(await device.pushScheduling(batch[2], batch[5])).toMatchObject([
    { status: 'REFUSED', isRepeat: true },
    { status: 'APPLIED', isRepeat: true },
  ])
  const answered = { ...batch[6], arguments: { ...batch[6].arguments, answers: { acknowledge: ['sure'] } } }
  expect(
    outcomes(await device.pushScheduling({ ...batch[2], retry: true }, batch[3], answered, note('start', 't'))),
  ).toEqual(['APPLIED', 'APPLIED', 'APPLIED', 'REFUSED ENTRY_ID_REUSED'])
  await company.call(
    'resolveSyncEntry',
    { id: (await open()).find(({ entryId }) => entryId === 'odd').id, resolution: 'An old app.' },
    ERRORS,
  )
  expect((await open()).map(({ entryId }) => entryId).sort()).toEqual(['start', 'typo'])
})

test('edits to different fields merge, and a true conflict returns both versions and stores nothing', async () => {
  const company = await shop({ phone: '1', address: { street: 'Old', city: 'Bonn' } })
  await defineFields(company, 'TASK a INTEGER', 'TASK b INTEGER')
  await company.store('Task', [task('t', { customFields: { a: 1, b: 1 } })])
  await company.save({ externalId: 'D', reference: 'r', lines: [line('hour', 1)] })
  const device = await newDevice(company, 'administrator', 'T1')
  await company.store('Account', [{ externalId: 'A', phone: '2', address: { street: 'Old', city: 'Köln' } }])
  await company.store('Task', [{ externalId: 't', name: 'Office', customFields: { a: 2 } }])
  await company.save({ externalId: 'D', reference: 'office', lines: [line('hour', 1)] })

  const account = (id, base, edit) =>
    entry(id, 'upsertAccounts', { accounts: [{ externalId: 'A', version: 1, ...edit }] }, { base })
  const results = await device.pushSales(
    account(
      '1',
      { name: 'Acme', phone: '1', address: { street: 'Old', city: 'Bonn' } },
      { name: 'New', phone: '1', address: { street: 'New', city: 'Bonn' } },
    ),
    account('2', { phone: '1', email: null }, { phone: '3', email: 'a@example.com' }),
    entry(
      '3',
      'saveDocument',
      { input: { externalId: 'D', lines: [line('hour', 2)] } },
      { base: { lines: [line('hour', '1.0')] } },
    ),
  )
  expect([outcomes(results), results[1].conflicts]).toEqual([
    ['APPLIED', 'CONFLICT', 'APPLIED'],
    [{ path: ['phone'], base: '1', device: '3', server: '2' }],
  ])
  expect(await company.call('account', { ref: key('A') }, 'name phone email address { street city }')).toEqual({
    name: 'New',
    phone: '2',
    email: null,
    address: { street: 'New', city: 'Köln' },
  })
  expect(await company.call('document', { ref: key('D') }, 'reference totals { net }')).toEqual({
    reference: 'office',
    totals: { net: '200.00' },
  })

  const [moved, counted, clash] = await device.pushScheduling(
    entry('4', 'upsertTasks', { tasks: [{ externalId: 't', latest: at('17:00') }] }, { base: { latest: at('16:00') } }),
    entry(
      '5',
      'setTaskDetails',
      { input: { task: key('t'), customFields: { a: 1, b: 5 } } },
      { base: { customFields: { a: 1, b: 1 } } },
    ),
    entry(
      '6',
      'setTaskDetails',
      { input: { task: key('t'), customFields: { a: 7 } } },
      { base: { customFields: { a: 1 } } },
    ),
  )
  expect([moved.status, counted.status, clash.conflicts]).toEqual([
    'APPLIED',
    'APPLIED',
    [{ path: ['customFields', 'a'], base: 1, device: 7, server: 2 }],
  ])
  expect(await company.call('task', { ref: key('t') }, 'id name latest customFields')).toEqual({
    id: moved.rowId,
    name: 'Office',
    latest: at('17:00'),
    customFields: { a: 2, b: 5 },
  })
})
