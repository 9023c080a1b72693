import { getNamedType, isLeafType, isRequiredArgument } from 'graphql'
import { expect, test } from 'vitest'
import { newCompany } from './support/client.ts'
import { line, shop } from './support/sales.ts'
import { at, day, fleet, placed, task, van } from './support/schedule.ts'
import { schema } from './support/schema.ts'

const keys = async (company, list) =>
  (await company.ask(`{ ${list} { nodes { externalId } } }`)).nodes.map(({ externalId }) => externalId)

test.each([
  ['', 'a b c d e'],
  ['descending: true', 'e d c b a'],
  ['sort: NAME', 'd b c e a'],
  ['sort: EARLIEST, descending: true', 'c a e d b'],
  ['sort: LATEST', 'e a b c d'],
  ['sort: UPDATED', 'a c d e b'],
])('pages follow each other without gaps or doubles, ties included: %s', async (order, expected) => {
  const late = { earliest: at('09:00') }
  const company = await fleet(
    [],
    [
      task('a', { name: 'Zoo', ...late }),
      task('b', { name: 'same' }),
      task('c', { name: 'same', ...late }),
      task('d', { name: 'Äpfel' }),
      task('e', { name: 'same', latest: at('10:00') }),
    ],
  )
  await company.store('Task', [{ externalId: 'b', remarks: 'changed' }])
  const seen = []
  for (let page = { pageInfo: { hasNextPage: true } }; page.pageInfo.hasNextPage;) {
    page = await company.ask(
      `query ($after: String) { tasks(first: 2, after: $after ${order}) { nodes { externalId } pageInfo { hasNextPage endCursor } } }`,
      {
        after: page.pageInfo.endCursor,
      },
    )
    seen.push(...page.nodes.map(({ externalId }) => externalId))
  }
  expect(seen.join(' ')).toBe(expected)
})

test('a page holds 50 by default, and bad arguments are named', async () => {
  const company = await fleet(
    [],
    Array.from({ length: 51 }, (_, index) => task(`${index}`)),
  )
  const { nodes, totalCount, pageInfo } = await company.ask(
    '{ tasks { nodes { id } totalCount pageInfo { endCursor } } }',
  )
  expect([nodes.length, totalCount]).toEqual([50, 51])
  const complaint = async (field) =>
    (await company.send(`{ ${field} { __typename } }`)).errors.map(
      ({ message, extensions }) => `${extensions.code}: ${message}`,
    )[0]
  expect(await complaint('tasks(first: 501)')).toBe('BAD_USER_INPUT: first must be at most 500.')
  expect(await complaint('tasks(after: "junk")')).toMatch(/^BAD_USER_INPUT: after is not a cursor/)
  expect(await complaint(`tasks(sort: NAME, after: "${pageInfo.endCursor}")`)).toMatch(
    /^BAD_USER_INPUT: after is not a cursor/,
  )
  expect(await complaint('task(ref: {})')).toBe('BAD_USER_INPUT: ref must have exactly one of id and externalId.')
  expect(await complaint('trips(from: "1 March", to: "2027-03-01")')).toBe(
    'BAD_USER_INPUT: from must be a date like 2027-03-01, not "1 March".',
  )
})

test('filters of the schedule', async () => {
  const company = await fleet(
    [van('v', { skills: ['gas'] }), van('w', { territories: ['south'] })],
    [task('a', { accountNumber: 'A' }), task('b', { territory: 'south', status: 'CL' })],
  )
  await company.schedule('a', 'v', at('09:00'))
  const expected = {
    'tasks(filter: { territory: "south", planned: null })': ['b'],
    'tasks(filter: { statuses: ["PL"] })': ['a'],
    'tasks(filter: { planned: false })': ['b'],
    'tasks(filter: { accountNumber: "A" })': ['a'],
    'tasks(filter: { resource: { externalId: "v" } })': ['a'],
    'tasks(filter: { resource: { externalId: "none" } })': [],
    'resources(filter: { territory: "south" })': ['w'],
    'resources(filter: { skill: "gas" })': ['v'],
  }
  for (const [list, found] of Object.entries(expected)) expect([list, await keys(company, list)]).toEqual([list, found])
  const trips = async (args) => (await company.ask(`{ trips(${args}, to: "${day(1)}") { totalCount } }`)).totalCount
  expect([
    await trips(`from: "${day()}", territory: "north"`),
    await trips(`from: "${day()}", territory: "south"`),
    await trips(`from: "${day(1)}"`),
  ]).toEqual([1, 0, 0])
})

test('filters of sales', async () => {
  const company = await shop()
  await company.store('Account', [{ externalId: 'B', name: 'ΩMEGA 100%' }])
  await company.store(
    'PolicyRule',
    ['Bulk', 'Other'].map((name) => ({
      externalId: name,
      name,
      action: { quantityTiers: [{ minQuantity: '1', percent: '1' }] },
    })),
  )
  await company.book({ externalId: 'issued', lines: [line('hour', 1)] })
  await company.draft({ externalId: 'order', kind: 'ORDER', account: { externalId: 'B' } })
  const expected = {
    'accounts(filter: { text: "ωmega" })': ['B'],
    'accounts(filter: { text: "100%" })': ['B'],
    'items(filter: { text: "VAL" })': ['valve'],
    'policyRules(filter: { text: "bulk" })': ['Bulk'],
    'documents(filter: { status: ISSUED })': ['issued'],
    'documents(filter: { kind: ORDER })': ['order'],
    'documents(filter: { account: { externalId: "A" } })': ['issued'],
  }
  for (const [list, found] of Object.entries(expected)) expect([list, await keys(company, list)]).toEqual([list, found])
})

test('each account pages its own tasks, and a query can cross the subgraphs and back', async () => {
  const company = await newCompany()
  await company.store(
    'Account',
    ['A', 'B', 'C'].map((name) => ({ externalId: name, name })),
  )
  await company.store(
    'Task',
    ['A', 'B', 'A', 'A'].map((accountNumber, index) => task(`t${index}`, { accountNumber })),
  )
  const { nodes } = await company.ask(
    '{ accounts { nodes { tasks(first: 2) { totalCount pageInfo { endCursor } nodes { name account { name } } } } } }',
  )
  expect(
    nodes.map(({ tasks }) => [tasks.totalCount, ...tasks.nodes.map(({ name, account }) => name + account.name)]),
  ).toEqual([[3, 't0A', 't2A'], [1, 't1B'], [0]])
  const rest = await company.ask(
    `{ account(ref: { externalId: "A" }) { tasks(after: "${nodes[0].tasks.pageInfo.endCursor}") { nodes { name } } } }`,
  )
  expect(rest.tasks.nodes).toEqual([{ name: 't3' }])
})

test('each field of a task is the same when it is asked for alone', async () => {
  const company = await shop()
  await company.store('Site', [{ externalId: 'S', name: 'Yard', account: { externalId: 'A' } }])
  await fleet(
    [van('v')],
    [task('t', { accountNumber: 'A', siteNumber: 'S', remarks: 'Ring', weight: 1.5, ...placed('v', '09:00') })],
    company,
  )
  const selections = Object.values(schema.getType('Task').getFields())
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map(({ name, type }) => {
      const plain = Object.values(getNamedType(type).getFields?.() ?? {}).filter(
        (each) => isLeafType(getNamedType(each.type)) && each.args.length === 0,
      )
      return isLeafType(getNamedType(type))
        ? name
        : `${name} { __typename ${plain.map((each) => each.name).join(' ')} }`
    })
  const { data, errors } = await company.send(
    `{ ${selections.map((each, index) => `a${index}: tasks { nodes { ...on Task { ${each} } } }`).join(' ')} }`,
  )
  expect(errors).toBeUndefined()
  expect(Object.assign({}, ...Object.values(data).map(({ nodes }) => nodes[0]))).toEqual(
    await company.ask(`{ task(ref: { externalId: "t" }) { ${selections.join(' ')} } }`),
  )
})
