import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { attemptUpload, upload } from '../support/files.ts'
import { defineFields } from '../support/rules.ts'
import { shop } from '../support/sales.ts'
import { at, day, key, task } from '../support/schedule.ts'

async function surveying() {
  const company = await shop()
  await defineFields(
    company,
    'TASK floor INTEGER',
    'TASK_LINE shelf TEXT',
    'DOCUMENT_LINE shelf TEXT',
    'DOCUMENT due DATE',
    'SITE gate BOOLEAN',
  )
  const lineOf = (product, quantity, shelf) => ({
    product,
    quantity,
    orderQuantity: quantity,
    customFields: { shelf },
    values: { facings: 2 },
  })
  const common = { taskType: 'competition', accountNumber: 'A' }
  await company.store('Task', [
    task('a', {
      ...common,
      customFields: { floor: 2 },
      lines: [lineOf('hour', '1.5', 'top'), lineOf('valve', '2', 'low')],
    }),
    task('b', { ...common, customFields: { floor: 10 }, lines: [lineOf('hour', '3', 'top')] }),
    task('c', { taskType: 'appointment', header: { subject: 'Prices' } }),
  ])
  return company
}

test('tasks and their lines have typed fields, which lists, reports and policy can use', async () => {
  const company = await surveying()
  expect(
    faults(
      await company.upsert(
        'Task',
        [
          { externalId: 'a', customFields: { floor: 'top' } },
          { externalId: 'b', lines: [{ product: 'hour', customFields: { row: 1 } }] },
        ],
        { keepValid: true },
      ),
    ),
  ).toEqual(['INVALID_VALUE tasks.0.customFields.floor', 'UNKNOWN_FIELD tasks.1.lines.0.customFields.row'])
  const found = async (filter) =>
    (await company.call('tasks', { filter }, 'nodes { name }')).nodes.map(({ name }) => name)
  expect([
    await found({ customFields: [{ name: 'floor', min: 3 }] }),
    await found({ lineCustomFields: [{ name: 'shelf', equals: 'low' }] }),
  ]).toEqual([['b'], ['a']])
  const report = await company.call(
    'scheduleReport',
    { from: day(), to: day() },
    'a: byField(field: "task.floor") { value tasks minutes quantity } b: byField(field: "line.shelf") { value tasks minutes quantity }',
  )
  expect([...report.a, ...report.b].map((row) => Object.values(row).join(' '))).toEqual([
    '10 1 60 3',
    '2 1 60 3.5',
    ' 1 60 0',
    'low 1 60 2',
    'top 2 120 4.5',
  ])

  await company.store('PolicyRule', [
    { name: 'Top shelf', conditions: { lineExpression: 'line.custom.shelf == "top"' }, action: { percentOff: '10' } },
  ])
  const { task: ordered } = await company.must('orderFromTask', { input: { task: key('a') } }, 'task { orderId }')
  expect((await company.applyPolicy(ordered.orderId)).document.lines.map(({ net }) => net)).toEqual(['135.00', '20.00'])
  await company.call('setTaskDetails', { input: { task: key('c'), customFields: { floor: 4 } } }, ERRORS)
  expect(await found({ customFields: [{ name: 'floor', equals: 4 }] })).toEqual(['c'])
})

test('the fields of tasks, sites, documents and lines come in by files, and an export imports unchanged', async () => {
  const company = await surveying()
  const files = {
    tasks: `id;name;territory;duration;earliest;latest;Floor\nd;d;north;5;${at('08:00')};${at('09:00')};7`,
    sites: 'id;account;name;city;Gate\nS;A;Shop;Bonn;yes',
    documents:
      'id;account;site;due;lines\nD;A;S;31.01.2027;"[{""item"":""hour"",""quantity"":2,""customFields"":{""shelf"":""top""}}]"',
  }
  for (const [kind, file] of Object.entries(files))
    expect(await upload(company, kind, file)).toMatchObject({ createdCount: 1, unknownColumns: [] })
  expect(await company.call('task', { ref: key('d') }, 'customFields')).toEqual({ customFields: { floor: 7 } })
  expect(
    await company.call('document', { ref: key('D') }, 'customFields site { customFields } lines { customFields }'),
  ).toEqual({
    customFields: { due: '2027-01-31' },
    site: { customFields: { gate: true } },
    lines: [{ customFields: { shelf: 'top' } }],
  })
  for (const kind of Object.keys(files)) {
    for (const ending of ['csv', 'xlsx', 'jsonl', 'xml']) {
      const exported = Buffer.from(await (await company.download(`/export/${kind}.${ending}`)).arrayBuffer())
      expect(await upload(company, kind, exported), `${kind}.${ending}`).toMatchObject({
        errors: [],
        unchangedCount: kind === 'tasks' ? 4 : 1,
      })
    }
  }
  expect(
    (await attemptUpload(company, 'documents', 'id,account,lines\nE,A,"[{""item"":""none"",""quantity"":1}]"')).errors,
  ).toMatchObject([{ row: 2, column: 'lines', code: 'NOT_FOUND' }])
})
