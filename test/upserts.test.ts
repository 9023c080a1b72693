import { expect, test } from 'vitest'
import { faults, newCompany } from './support/client.ts'
import { at, task, van } from './support/schedule.ts'

const count = async (company) => (await company.ask('{ tasks { totalCount } }')).totalCount

test('an omitted field keeps its value, null clears it, and a change of nothing is no change', async () => {
  const company = await newCompany()
  const select = 'version name weight street postalCode city country remarks'
  const address = { street: 'Οδός 1', postalCode: '01067', city: 'Dresden', country: 'DE', remarks: '🔧 "ring"\ntwice' }
  await company.store('Task', [task('t', { weight: 2.5, ...address })])
  expect(await company.store('Task', [{ externalId: 't', weight: null }], { select })).toEqual([
    { version: 2, name: 't', weight: null, ...address },
  ])
  const cursor = await company.ask('{ scheduleCursor }')
  expect(await company.store('Task', [task('t', address)])).toMatchObject([{ version: 2 }])
  expect(await company.ask('{ scheduleCursor }')).toBe(cursor)
})

test('every fault of a list is reported at once, and nothing is written', async () => {
  const company = await newCompany()
  const result = await company.upsert('Task', [
    task('good'),
    task('a', { latest: at('07:00') }),
    task('b', { earliest: '2027-02-30T08:00:00Z', latest: '2027-03-01T08:00:00' }),
    task('c', { geocode: { latitude: 91, longitude: 0 }, estimatedDuration: -1, name: undefined }),
    task('d', { name: 'nul\0', skill: 'gas &&', status: 'XX' }),
    task('good'),
    { id: 'unknown' },
    task('e', { name: null, territory: ' ', remarks: 'x'.repeat(10_001) }),
  ])
  expect(faults(result)).toEqual([
    'INVALID_RANGE tasks.1.latest',
    'INVALID_DATE_TIME tasks.2.earliest',
    'INVALID_DATE_TIME tasks.2.latest',
    'OUT_OF_RANGE tasks.3.geocode.latitude',
    'OUT_OF_RANGE tasks.3.estimatedDuration',
    'REQUIRED tasks.3.name',
    'INVALID_VALUE tasks.4.name',
    'INVALID_SKILL tasks.4.skill',
    'UNKNOWN_STATUS tasks.4.status',
    'DUPLICATE tasks.5.externalId',
    'NOT_FOUND tasks.6.id',
    'REQUIRED tasks.7.name',
    'REQUIRED tasks.7.territory',
    'TOO_LONG tasks.7.remarks',
  ])
  expect(result.userErrors[3].message).toBe('latitude must be at most 90.')
  expect([result.rows, await count(company)]).toEqual([[], 0])
})

test('keepValid stores the rows that are right', async () => {
  const company = await newCompany()
  const result = await company.upsert('Task', [task('bad', { weight: -1 }), task('good')], { keepValid: true })
  expect([faults(result), result.rows[0].externalId, await count(company)]).toEqual([
    ['OUT_OF_RANGE tasks.0.weight'],
    'good',
    1,
  ])
})

test('of two changes to one version, one wins', async () => {
  const company = await newCompany()
  await company.store('Task', [task('t')])
  const results = await Promise.all(
    ['a', 'b'].map((name) => company.upsert('Task', [{ externalId: 't', version: 1, name }])),
  )
  expect(results.flatMap(faults)).toEqual(['VERSION_CONFLICT tasks.0.version'])
  expect(await company.store('Task', [{ externalId: 't', version: 0, name: 'c' }])).toMatchObject([{ version: 3 }])
})

test("an id can rename a task's key, but not to one in use, and never an account's", async () => {
  const company = await newCompany()
  const [{ id }] = await company.store('Task', [task('a'), task('b')])
  expect(faults(await company.upsert('Task', [{ id, externalId: 'b' }]))).toEqual([
    'EXTERNAL_ID_TAKEN tasks.0.externalId',
  ])
  expect(await company.store('Task', [{ id, externalId: 'c' }])).toEqual([{ id, externalId: 'c', version: 2 }])
  const [account] = await company.store('Account', [{ name: 'Without a key' }])
  expect(account.externalId).toBe(account.id)
  expect(faults(await company.upsert('Account', [{ id: account.id, externalId: 'new' }]))).toEqual([
    'IMMUTABLE accounts.0.externalId',
  ])
})

test('an idempotency key creates once, and belongs to its input', async () => {
  const company = await newCompany()
  const send = (name) => company.upsert('Task', [task(undefined, { name })], { idempotencyKey: 'k' })
  expect(faults(await send(''))).toEqual(['REQUIRED tasks.0.name'])
  const [first, second] = await Promise.all([send('a'), send('a')])
  expect([second, await count(company)]).toEqual([first, 1])
  expect(faults(await send('b'))).toEqual(['IDEMPOTENCY_KEY_REUSED idempotencyKey'])
})

test('a resource is refused for patterns that overlap or lack a start', async () => {
  const night = { weekdays: ['SUNDAY'], from: '22:00', to: '06:00' }
  const result = await (
    await newCompany()
  ).upsert('Resource', [
    van('a', { workPatterns: [night, { weekdays: ['MONDAY'], from: '05:00', to: '12:00' }] }),
    van('b', { start: null }),
    van('c', { workPatterns: [{ ...night, from: '25:00' }], skills: ['a|b'] }),
  ])
  expect(faults(result)).toEqual([
    'OVERLAPPING_WORK_PATTERNS resources.0.workPatterns.1',
    'REQUIRED resources.1.start',
    'INVALID_SKILL resources.2.skills.0',
    'INVALID_TIME resources.2.workPatterns.0.from',
  ])
})
