import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { attemptUpload, upload } from '../support/files.ts'
import { actingAs } from '../support/oauth.ts'
import {
  assigning,
  checking,
  defineFields,
  EVALUATION,
  NOTICES,
  rulesOf,
  storeRules,
  upsertRules,
} from '../support/rules.ts'
import { line, shop } from '../support/sales.ts'
import { at, fleet, key, placed, task, van } from '../support/schedule.ts'

const DONE = 'task.statusCategory == "FINISHED"'
const SERVICE = 'lines.filter(l, l.item.group == "SERVICE")'

/** A company with the stock count `t`, which is under way, and with rules for counts. */
async function counting(rules) {
  const sales = await shop()
  const company = await fleet([van('v')], [], sales)
  await company.store('Item', [
    { externalId: 'hour', group: 'SERVICE', discountPercent: '3' },
    { externalId: 'visit', name: 'Visit', group: 'SERVICE', price: '49.99', vatRate: '19' },
  ])
  await company.store('Site', [
    { externalId: 'S', name: 'Shop', account: key('A'), address: { street: 'Mill Lane 2' } },
  ])
  await defineFields(
    company,
    'TASK total DECIMAL',
    'TASK_LINE price DECIMAL',
    'TASK_LINE sum DECIMAL',
    'TASK_LINE exists BOOLEAN',
    'TASK_LINE comment TEXT',
  )
  await company.store('Task', [task('t', { taskType: 'stock-count', accountNumber: 'A', ...placed('v', '09:00') })])
  await company.act('startTask', { task: 't', at: at('09:00') })
  await storeRules(company, 'TASK', rules, { types: ['stock-count'] })
  const count = (lines, answers, client = company) =>
    client.call(
      'setTaskDetails',
      { input: { task: key('t'), lines }, answers },
      `task { customFields lines { product quantity orderQuantity customFields } } ${NOTICES} userErrors { code path message requestCode }`,
    )
  const finish = (answers) =>
    company.call(
      'finishTask',
      { input: { task: key('t'), at: at('10:00') }, answers },
      `task { lines { product } } ${ERRORS}`,
    )
  return { ...company, issued: sales.issued, count, finish }
}
const counted = (product, quantity, orderQuantity, customFields) => ({ product, quantity, orderQuantity, customFields })

test('assignments: twice the count is ordered, ten service units cost 80%, and totals follow', async () => {
  const company = await counting({
    subject: assigning('FIELD_CHANGE', 'task.name', '"Stock count - " + site.street', { watch: ['task.siteNumber'] }),
    price: assigning(
      ['NEW_LINE', 'FIELD_CHANGE'],
      'line.custom.price',
      'line.orderQuantity < 10 ? line.item.price : line.item.price * 0.8',
      {
        watch: ['line.orderQuantity'],
        condition: 'line.item.group == "SERVICE"',
      },
    ),
    twice: assigning(['NEW_LINE', 'FIELD_CHANGE'], 'line.orderQuantity', 'line.quantity * 2', {
      watch: ['line.quantity'],
    }),
    discount: assigning('LOAD', 'line.custom.comment', 'string(line.item.discountPercent) + "% off"'),
    sum: assigning('SAVE', 'line.custom.sum', 'line.quantity + line.orderQuantity'),
    total: assigning('SAVE', 'task.custom.total', 'sum(lines.map(l, l.custom.sum))'),
  })
  expect(
    (await company.count([counted('hour', '4.5'), counted('visit', '5'), counted('valve', '1', '7')])).task,
  ).toEqual({
    customFields: { total: '36.5' },
    lines: [
      counted('hour', '4.5', '9', { price: '100', comment: '3% off', sum: '13.5' }),
      counted('visit', '5', '10', { price: '39.992', comment: '0% off', sum: '15' }),
      counted('valve', '1', '7', { comment: '0% off', sum: '8' }),
    ],
  })
  // A frontend sends back what it was given, with one count changed.
  const { lines } = (await company.count([counted('hour', '6', '9'), counted('valve', '1', '7')])).task
  expect(lines.map(({ orderQuantity }) => orderQuantity)).toEqual(['12', '7'])
  expect(await company.store('Task', [{ externalId: 't', siteNumber: 'S' }], { select: 'name site { name }' })).toEqual(
    [{ name: 'Stock count - Mill Lane 2', site: { name: 'Shop' } }],
  )
  expect(await company.store('Task', [task('other', { siteNumber: 'S' })], { select: 'name' })).toEqual([
    { name: 'other' },
  ])
})

test('checks on saving: a service line, a comment, equal orders, and the ready checks', async () => {
  const company = await counting({
    service: checking(`size(${SERVICE}) > 0`),
    comment: checking(
      { expression: 'has(line.custom.comment)', message: 'Say why.' },
      { condition: 'line.custom.exists' },
    ),
    same: checking({ sameValues: { groupBy: ['line.item.group'], field: 'line.orderQuantity' } }),
    pattern: checking({ pattern: { field: 'line.custom.comment', regex: '[A-Z].*' } }),
    choice: checking({ anyValueOf: { field: 'line.quantity', values: ['1', '2.50'] } }),
  })
  expect(faults(await company.count([counted('valve', '1')]))).toEqual(['RULE_BROKEN input'])
  expect(
    (await company.count([counted('valve', '1'), counted('hour', '1', null, { exists: true })])).userErrors,
  ).toMatchObject([{ path: ['input', 'lines', '1'], message: 'Say why.' }])
  expect(
    faults(
      await company.count([
        counted('hour', '1', '1', { comment: 'lower' }),
        counted('valve', '3', '5'),
        counted('visit', '2.5', '2'),
      ]),
    ),
  ).toEqual([
    'RULE_BROKEN input.lines.2.orderQuantity',
    'RULE_BROKEN input.lines.0.customFields.comment',
    'RULE_BROKEN input.lines.1.quantity',
  ])
  expect((await company.read('t', 'lines { product }')).lines).toEqual([])
  expect(
    faults(
      await company.count([counted('hour', '1', '2', { exists: true, comment: 'Fine' }), counted('visit', '2.5', '2')]),
    ),
  ).toEqual([])
})

test('completing checks totals and duplicates, and then drops the zero lines', async () => {
  const company = await counting({
    total: checking(
      { expression: 'sum(lines.map(l, l.orderQuantity)) >= sum(lines.map(l, l.quantity))', message: 'total' },
      { condition: DONE },
    ),
    service: checking(
      { expression: `sum(${SERVICE}.map(l, l.orderQuantity)) > 20`, message: 'service' },
      { condition: DONE },
    ),
    twice: checking(
      { noDuplicateLines: ['line.product', 'line.custom.exists'], message: 'twice' },
      { condition: `${DONE} && line.item.group == "SERVICE"` },
    ),
    zero: {
      on: ['AFTER_SAVE'],
      condition: `${DONE} && line.quantity == 0 && line.orderQuantity == 0`,
      execute: { action: 'DELETE_LINES' },
    },
  })
  const zeros = [counted('valve', '0'), counted('valve', '0', '0')]
  expect(
    (await company.count([counted('hour', '30', '10'), counted('hour', '0', '10'), ...zeros])).task.lines,
  ).toHaveLength(4)
  expect((await company.finish()).userErrors.map(({ message }) => message)).toEqual(['total', 'service', 'twice'])
  expect(faults(await company.upsert('Task', [{ externalId: 't', status: 'CL' }]))).toHaveLength(3)
  await company.count([counted('hour', '20', '21'), ...zeros, counted('hour', '1', '0', { exists: true })])
  expect((await company.finish()).task.lines).toEqual([{ product: 'hour' }, { product: 'hour' }])
})

test('a flagged line is read-only, in a form and on saving', async () => {
  const company = await counting({
    twice: assigning('FIELD_CHANGE', 'line.orderQuantity', 'line.quantity * 2', { watch: ['line.quantity'] }),
    lock: checking({ readOnly: ['line.quantity'] }, { on: ['EDIT'], condition: 'line.custom.exists' }),
    many: checking(
      { expression: 'line.quantity < 9', level: 'WARNING' },
      { on: ['FIELD_CHANGE'], watch: ['line.quantity'] },
    ),
  })
  const [free, flagged] = [counted('valve', '1', '2'), counted('hour', '3', '6', { exists: true })]
  await company.count([free, flagged])
  expect(faults(await company.count([{ ...flagged, quantity: '4' }, free]))).toEqual([
    'READ_ONLY input.lines.0.quantity',
  ])
  const evaluate = (entered) =>
    company.call(
      'evaluateTaskRules',
      { input: { externalId: 't', lines: [counted('valve', '9', '5'), flagged] }, entered },
      EVALUATION,
    )
  expect(await evaluate(['lines.0.quantity'])).toEqual({
    assigned: [{ field: 'line.orderQuantity', line: 0, value: '18' }],
    messages: [{ ruleName: 'many', level: 'WARNING', field: null, line: 0 }],
    readOnly: [{ field: 'line.quantity', line: 1 }],
    removedLines: [],
    userErrors: [],
  })
  expect((await evaluate()).assigned).toEqual([])
  expect((await company.read('t', 'lines { quantity }')).lines).toEqual([{ quantity: '1' }, { quantity: '3' }])
  expect(faults(await company.count([free, counted('hour', '4', '6', { exists: false })]))).toEqual([])
})

test('above 500 of pending orders, that exact count needs approval, directly or by a code', async () => {
  const company = await counting({ pending: checking({ expression: 'account.openOrders <= 500', level: 'APPROVAL' }) })
  const [office, salesperson] = [await actingAs(company, 'back-office'), await actingAs(company, 'salesperson')]
  const approve = (code, byCode) => office.call('approveRequest', { code, byCode }, `approvalCode ${ERRORS}`)
  const ask = async (quantity, answers) => (await company.count([counted('valve', quantity)], answers)).userErrors[0]
  expect(await ask('1')).toBeUndefined()
  await company.issued({ kind: 'ORDER', lines: [line('hour', 5)] })

  const { code, requestCode } = await ask('2')
  expect([code, (await ask('2', { acknowledge: ['*'] })).requestCode]).toEqual(['APPROVAL_REQUIRED', requestCode])
  expect((await office.call('approvalRequests', { isPending: true }, 'nodes { code content }')).nodes).toMatchObject([
    { code: requestCode, content: { header: { 'account.openOrders': '577.15' }, lines: [{ 'line.quantity': '2' }] } },
  ])
  await expect(salesperson.call('approveRequest', { code: requestCode }, ERRORS)).rejects.toThrow('approvals:write')
  await approve(requestCode)
  const other = await ask('3')
  expect(other.requestCode).not.toBe(requestCode)
  expect(await ask('2')).toBeUndefined()

  const spent = (await approve(other.requestCode, true)).approvalCode
  expect((await ask('3')).code).toBe('APPROVAL_REQUIRED')
  expect((await ask('4', { approvalCodes: [spent] })).code).toBe('APPROVAL_REQUIRED')
  for (let guess = 0; guess < 5; guess++) await ask('3', { approvalCodes: ['wrong'] })
  expect((await ask('3', { approvalCodes: [spent] })).code).toBe('APPROVAL_REQUIRED')
  expect(await ask('3', { approvalCodes: [(await approve(other.requestCode, true)).approvalCode] })).toBeUndefined()
  // The content is the same when it is finished.
  expect(faults(await company.finish())).toEqual([])
})

test('warnings are acknowledged and infos are told, in an upsert and in an import', async () => {
  const company = await fleet([])
  await storeRules(company, 'TASK', {
    long: checking({ expression: 'task.estimatedDuration <= 60', level: 'WARNING' }),
    phone: checking({ expression: 'has(task.phone)', level: 'INFO', message: 'There is no phone.' }),
    named: checking('task.name != "x"'),
    urgent: assigning('BEFORE_SAVE', 'task.priority', 'task.priority + 1'),
  })
  const save = (tasks, answers) =>
    company.call('upsertTasks', { tasks, answers, keepValid: true }, `tasks { priority } ${NOTICES} ${ERRORS}`)
  const first = await save([task('x'), task('a', { estimatedDuration: 90 }), task('b')])
  expect([faults(first), first.tasks, faults({ userErrors: first.notices })]).toEqual([
    ['RULE_BROKEN tasks.0', 'RULE_WARNING tasks.1'],
    [{ priority: 1 }],
    ['RULE_INFO tasks.2'],
  ])
  expect(
    faults(await save([task('x'), task('a', { estimatedDuration: 90 })], { acknowledge: ['long', 'named'] })),
  ).toEqual(['RULE_BROKEN tasks.0'])

  const file = `id,name,territory,duration,earliest,latest\nc,c,north,90,${at('08:00')},${at('09:00')}`
  expect(await attemptUpload(company, 'tasks', file)).toMatchObject({
    status: 'REFUSED',
    errors: [{ row: 2, code: 'RULE_WARNING' }],
  })
  expect(await upload(company, 'tasks', file, 'acknowledge=long')).toMatchObject({
    createdCount: 1,
    notes: ['There is no phone.'],
  })
})

test('a cycle, a costly rule and a bad result are stopped, and name their rule', async () => {
  const only = (remarks) => ({ condition: `task.remarks == "${remarks}"` })
  const company = await counting({
    up: assigning('FIELD_CHANGE', 'task.amount', 'task.custom.total + 2', {
      watch: ['task.custom.total', 'task.remarks'],
      ...only('cycle'),
    }),
    down: assigning('FIELD_CHANGE', 'task.custom.total', 'task.amount + 1', {
      watch: ['task.amount'],
      ...only('cycle'),
    }),
    square: checking('lines.all(l, l.quantity <= line.quantity)', only('costly')),
    share: assigning('SAVE', 'task.amount', '1 / task.custom.total', only('zero')),
    rank: assigning('SAVE', 'task.priority', '101', only('range')),
  })
  const refusal = async (remarks, lines) =>
    (await company.upsert('Task', [{ externalId: 't', remarks, lines }])).userErrors.map(
      ({ code, message }) => `${code} ${message}`,
    )[0]
  expect(await refusal('cycle')).toBe('RULE_CYCLE The rule "up" never settles, together with "down".')
  expect(await refusal('costly', Array(1000).fill(counted('hour', '1')))).toMatch(/^RULE_TOO_COSTLY The rule "square"/)
  expect(await refusal('zero')).toBe('RULE_FAILED The rule "share" cannot be worked out: Division by zero.')
  expect(await refusal('range')).toMatch(/^OUT_OF_RANGE The rule "rank" .* priority must be at most 100/)
})

test('a rule is checked when it is saved, and what it reads cannot be taken away', async () => {
  const company = await counting({ subject: assigning('LOAD', 'task.custom.total', 'size(task.header.respondent)') })
  const bad = [
    ...rulesOf('TASK', {
      a: checking('line.quantity > "1"'),
      b: assigning('SAVE', 'task.territory', '"x"'),
      c: assigning('AFTER_SAVE', 'task.nme', '1'),
      d: checking({ pattern: { field: 'task.name', regex: '(?<=a)b(' } }),
      e: checking('true', { on: ['FIELD_CHANGE'] }),
      f: { on: ['SAVE'] },
    }),
    ...rulesOf('DOCUMENT', { g: checking('true', { types: ['INVOCE'] }), h: assigning('SAVE', 'line.price', '1') }),
    ...rulesOf('COLLECTION', { i: checking('size(lines) > 0') }),
  ]
  expect(faults(await upsertRules(company, bad))).toEqual([
    'INVALID_EXPRESSION rules.0.check.expression',
    'NOT_ASSIGNABLE rules.1.assign.field',
    'INVALID_VALUE rules.2.on',
    'UNKNOWN_FIELD rules.2.assign.field',
    'INVALID_PATTERN rules.3.check.pattern.regex',
    'INVALID_VALUE rules.4.watch',
    'INVALID_VALUE rules.5',
    'INVALID_VALUE rules.6.types.0',
    'INVALID_VALUE rules.7.on',
    'INVALID_EXPRESSION rules.8.check.expression',
  ])
  expect(await company.call('ruleFields', { subject: 'TASK' }, 'name type isAssignable')).toContainEqual({
    name: 'line.custom.exists',
    type: 'bool',
    isAssignable: true,
  })
  const takeAway = async () => [
    ...faults(await company.upsert('CustomField', [{ externalId: 'TASK total', active: false }])),
    ...faults(await company.upsert('TaskType', [{ externalId: 'questionnaire', header: [] }], { select: 'key' })),
  ]
  expect(await takeAway()).toEqual(['IN_USE fields', 'IN_USE types'])
  await upsertRules(company, [{ externalId: 'subject', active: false }])
  expect(await takeAway()).toEqual([])
})
