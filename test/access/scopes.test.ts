import { expect, test } from 'vitest'
import { ERRORS, newCompany } from '../support/client.ts'
import { shop } from '../support/sales.ts'
import { fleet, task, van } from '../support/schedule.ts'

const refusals = ({ errors }) => errors.map(({ path, extensions }) => `${extensions.code} ${path.join('.')}`).sort()

test('a field of another scope is refused by itself, and the rest is served', async () => {
  const admin = await fleet([van('v')], [task('t', { accountNumber: 'A' })], await shop())
  const reader = await admin.narrowed('tasks:read')
  const result = await reader.send(`{
    task(ref: { externalId: "t" }) { name account { name } }
    resource(ref: { externalId: "v" }) { name start { latitude } user { name } }
    accounts { totalCount }
  }`)
  expect(result.data).toEqual({
    task: { name: 't', account: null },
    resource: { name: 'v', start: null, user: null },
    accounts: null,
  })
  expect(refusals(result)).toEqual([
    'FORBIDDEN accounts',
    'FORBIDDEN resource.start',
    'FORBIDDEN resource.user',
    'FORBIDDEN task.account',
  ])
  expect(result.errors.map(({ message }) => message)).toContain('Task.account needs the scope accounts:read.')
})

test('reading does not allow writing, and writing includes reading', async () => {
  const admin = await newCompany()
  await expect((await admin.narrowed('tasks:read')).store('Task', [task('t')])).rejects.toThrow(
    'needs the scope tasks:write',
  )
  const writer = await admin.narrowed('tasks:write')
  await writer.store('Task', [task('t')])
  expect(await writer.ask('{ me { scopes } }')).toEqual({ scopes: ['tasks:read', 'tasks:write'] })
  expect(await writer.ask('{ tasks { totalCount } }')).toEqual({ totalCount: 1 })
})

test('a subscription needs its scope', async () => {
  const feed = (await (await newCompany()).narrowed('items:read')).subscribe(
    'subscription { scheduleChanged { cursor } }',
  )
  await expect.poll(() => feed.errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }])
})

test('only the first company creates companies', async () => {
  const result = await (await newCompany()).send(`mutation { createCompany(input: { name: "X" }) { ${ERRORS} } }`)
  expect(refusals(result)).toEqual(['FORBIDDEN createCompany'])
})
