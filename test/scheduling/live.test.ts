import { expect, test } from 'vitest'
import { ERRORS, newCompany } from '../support/client.ts'
import { blockedBy, connect } from '../support/database.ts'
import { day, dispatching, task } from '../support/schedule.ts'

const CHANGES = `subscription ($after: String, $territory: String) {
  scheduleChanged(after: $after, territory: $territory) { cursor removedTaskIds tasks { name version account { name } } }
}`
const names = ({ events }) => events.map(({ tasks }) => tasks.map(({ name }) => name).join(' '))
const watch = async (company, variables) =>
  company.subscribe(CHANGES, { after: await company.ask('{ scheduleCursor }'), ...variables })

test('a board that was offline during two changes gets both, in order, and goes on live', async () => {
  const company = await newCompany()
  const board = await watch(company)
  await company.store('Task', [task('t', { name: 'seen' })])
  await expect.poll(() => names(board)).toEqual(['seen'])
  await board.close()

  for (const name of ['missed', 'missed too']) await company.store('Task', [{ externalId: 't', name }])
  const resumed = company.subscribe(CHANGES, { after: board.events[0].cursor })
  await expect.poll(() => names(resumed)).toEqual(['missed', 'missed too'])
  await company.store('Task', [{ externalId: 't', name: 'live' }])
  await expect.poll(() => resumed.events.map(({ tasks }) => tasks[0].version)).toEqual([2, 3, 4])
})

test('without a cursor, nothing old is sent', async () => {
  const company = await newCompany()
  await company.store('Task', [task('old')])
  const board = company.subscribe(CHANGES)
  let count = 0
  await expect
    .poll(async () => (await company.store('Task', [task(`new ${count++}`)]), board.events.length))
    .toBeGreaterThan(0)
  expect(names(board)[0]).toMatch(/^new/)
})

test('a transaction that began first and commits last is not skipped, and delays no other company', async () => {
  const [company, other] = [dispatching(await newCompany()), await newCompany()]
  await company.store('Task', [task('slow')])
  const [board, otherBoard] = [await watch(company), await watch(other)]
  const database = await connect()
  await database.query(`BEGIN; SELECT FROM scheduling.task WHERE company_id = '${company.companyId}' FOR UPDATE`)
  const slow = company.store('Task', [{ externalId: 'slow', remarks: 'began first' }])
  await expect.poll(() => blockedBy(database)).toBe(1)

  // Queueing a run writes to the same log under another lock, so it overtakes.
  await company.requestPlan({ from: day(50), to: day(50) })
  const overtaken = await watch(company)
  await other.store('Task', [task('elsewhere')])
  await expect.poll(() => names(otherBoard)).toEqual(['elsewhere'])
  await database.query('COMMIT')
  await slow
  await expect.poll(() => [names(board), names(overtaken)]).toEqual([['slow'], ['slow']])
})

test('a large change comes in slices, and concurrent writers lose nothing', async () => {
  const company = await newCompany()
  const board = await watch(company)
  await Promise.all([
    company.store(
      'Task',
      Array.from({ length: 1100 }, (_, index) => task(`bulk${index}`)),
    ),
    ...Array.from({ length: 20 }, (_, index) => company.store('Task', [task(`single${index}`)])),
  ])
  await expect.poll(() => new Set(names(board).join(' ').split(' ')).size).toBe(1120)
  expect(board.events.map(({ tasks }) => tasks.length).sort((a, b) => b - a)).toEqual([
    500,
    500,
    100,
    ...Array(20).fill(1),
  ])
})

test("a territory's board is told what leaves it, and of nothing else", async () => {
  const company = await newCompany()
  const board = await watch(company, { territory: 'north' })
  const [moved, deleted] = await company.store('Task', [
    task('moved'),
    task('deleted'),
    task('south', { territory: 'south' }),
  ])
  await company.store('Task', [{ externalId: 'south', remarks: 'unseen' }])
  await company.store('Task', [{ externalId: 'moved', territory: 'south' }])
  await company.change(
    `mutation { deleteTasks(tasks: [{ externalId: "deleted" }, { externalId: "south" }]) { ${ERRORS} } }`,
  )
  await expect
    .poll(() => board.events.map(({ removedTaskIds }) => removedTaskIds))
    .toEqual([[], [moved.id], [deleted.id]])
  expect(names(board)).toEqual(['moved deleted', '', ''])
})

test('each event joins the account as it is then', async () => {
  const company = await newCompany()
  const board = await watch(company)
  for (const [index, name] of ['Before', 'After'].entries()) {
    await company.store('Account', [{ externalId: 'A', name }])
    await company.store('Task', [task('t', { name, accountNumber: 'A' })])
    await expect.poll(() => board.events[index]?.tasks[0].account).toEqual({ name })
  }
})

test("junk and another company's cursor are refused", async () => {
  const company = await newCompany()
  for (const after of ['junk', '', await (await newCompany()).ask('{ scheduleCursor }')]) {
    const board = company.subscribe(CHANGES, { after })
    await expect
      .poll(() => board.errors)
      .toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', reason: 'INVALID_CURSOR' } }])
  }
})
