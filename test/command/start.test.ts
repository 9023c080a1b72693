import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { adminOf, signIn } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { readDatabase, runCommand } from '../support/product.ts'
import { dispatching, fleet, task, van } from '../support/schedule.ts'

const oneLine = (text) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^fieldgraph: .*${text}.*\n$`)),
})
const start = (args, env) => runCommand(['start', '--port', '0', '--data', testFolder(), ...args], { env })

test('secrets are generated for their owner alone, and data and tokens survive a restart', async () => {
  const server = await ownServer({ data: join(testFolder(), 'a "new" folder') })
  const { data, port } = server
  const admin = await adminOf(server)
  await admin.store('Task', [task('t')])
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect(server.output.stdout).not.toContain(server.adminSecret())
  expect(
    ['', 'admin-secret', 'encryption-key', 'database-password'].map((name) => statSync(join(data, name)).mode & 0o077),
  ).toEqual([0, 0, 0, 0])
  expect(await start(['--data', data])).toEqual(oneLine('is in use by another Fieldgraph'))

  expect((await server.stop()).code).toBe(0)
  expect(existsSync(join(data, 'postgres/cluster/postmaster.pid'))).toBe(false)
  expect(await start(['--data', data], { FIELDGRAPH_ENCRYPTION_KEY: 'x'.repeat(32) })).toEqual(
    oneLine('is not the key'),
  )
  await ownServer({ data, port, env: { FIELDGRAPH_ADMIN_SECRET: 'only counts on the first start' } })
  expect(await admin.ask('{ tasks { totalCount } }')).toEqual({ totalCount: 1 })
  await expect(signIn(server.url, 'admin', 'only counts on the first start')).rejects.toThrow('invalid_client')
})

test.each([
  ['the server alone', () => {}],
  ['the server and its database', (data) => process.kill(readDatabase(data).pid, 'SIGKILL')],
])('after kill -9 of %s, the next start recovers and finishes the plan run', async (_, killMore) => {
  const server = await ownServer()
  const company = await fleet([van('v')], [task('t')], await adminOf(server))
  const { planRun } = await company.requestPlan({ seconds: 3 })
  await company.reaches(planRun.id, 'RUNNING')
  await server.stop('SIGKILL')
  killMore(server.data)

  const revived = dispatching(await adminOf(await ownServer({ data: server.data })))
  expect(await revived.outcome(planRun.id)).toEqual({})
  expect(await revived.board()).toEqual(['v: t@08:10'])
})

test('a database that dies is started again, and a board misses nothing', async () => {
  const server = await ownServer()
  const admin = await adminOf(server)
  const board = admin.subscribe('subscription ($after: String) { scheduleChanged(after: $after) { tasks { name } } }', {
    after: await admin.ask('{ scheduleCursor }'),
  })
  await admin.store('Task', [task('before')])
  await expect.poll(() => board.events).toHaveLength(1)
  process.kill(readDatabase(server.data).pid, 'SIGKILL')
  await expect.poll(() => server.output.stderr).toContain('starting it again')
  await expect.poll(() => admin.store('Task', [task('after')])).toHaveLength(1)
  await expect.poll(() => board.events.map(({ tasks }) => tasks[0].name)).toEqual(['before', 'after'])
})

const installed = process.env.FIELDGRAPH_POSTGRES_BIN

test.runIf(installed?.startsWith('/'))('a PostgreSQL on the PATH takes over the data of the packaged one', async () => {
  const programOf = ({ data }) => readFileSync(join(data, 'postgres/cluster/postmaster.opts'), 'utf8')
  const first = await ownServer({ env: { FIELDGRAPH_POSTGRES_BIN: 'packaged' } })
  await (await adminOf(first)).store('Task', [task('t')])
  expect(programOf(first)).toContain('/native/bin/postgres')
  await first.stop()
  const second = await ownServer({
    data: first.data,
    env: { FIELDGRAPH_POSTGRES_BIN: '', PATH: `${installed}:${process.env.PATH}` },
  })
  expect(programOf(second)).toContain(join(installed, 'postgres'))
  expect(await (await adminOf(second)).ask('{ tasks { totalCount } }')).toEqual({ totalCount: 1 })
})

test('SIGTERM does not wait for a long run', async () => {
  const server = await ownServer()
  const company = await fleet([van('v')], [task('t')], await adminOf(server))
  await company.reaches((await company.requestPlan({ seconds: 3600 })).planRun.id, 'RUNNING')
  const board = company.subscribe('subscription { scheduleChanged { cursor } }')
  expect((await server.stop()).code).toBe(0)
  await expect.poll(() => board.errors).toHaveLength(1)
})

test('a copy of a data folder does not stop the database of the original', async () => {
  const original = await ownServer()
  const pidFile = readFileSync(join(original.data, 'postgres/cluster/postmaster.pid'))
  const copy = await ownServer()
  await copy.stop()
  const database = await connect(readDatabase(original.data).url)
  await database.query(`ALTER ROLE fieldgraph PASSWORD '${readFileSync(join(copy.data, 'database-password'), 'utf8')}'`)
  writeFileSync(join(copy.data, 'postgres/cluster/postmaster.pid'), pidFile)
  await ownServer({ data: copy.data })
  expect((await database.query('SELECT 1 AS alive')).rows).toEqual([{ alive: 1 }])
})

test.each([
  [['--port', new URL(inject('server').url).port], {}, 'is in use. Choose another with --port'],
  [['--port', 'http'], {}, 'whole number from 0 to 65535'],
  [[], { FIELDGRAPH_HOST: ' ' }, '--host must not be empty'],
  [['--url', 'https://example.com/api'], {}, '--url must be an address without a path'],
  [['--data', import.meta.filename], {}, 'it is not a folder'],
  [['--colour'], {}, "unknown option '--colour'"],
  [[], { DATABASE_URL: 'mysql://x' }, 'DATABASE_URL must be a URL like'],
  [
    [],
    { DATABASE_URL: inject('server').databaseUrl.replace(/:\w+@/, ':wrong@') },
    'Cannot use the database postgres at 127.0.0.1:\\d+: password authentication failed',
  ],
  [[], { FIELDGRAPH_ADMIN_SECRET: 'short' }, 'FIELDGRAPH_ADMIN_SECRET must be at least 16'],
  [
    [],
    { FIELDGRAPH_POSTGRES_BIN: import.meta.dirname },
    'FIELDGRAPH_POSTGRES_BIN must be "packaged", or the bin folder',
  ],
  [[], { FIELDGRAPH_LOG_LEVEL: 'loud' }, 'FIELDGRAPH_LOG_LEVEL must be one of'],
])('a bad start gets one line: %#', async (args, env, text) => {
  expect(await start(args, env)).toEqual(oneLine(text))
})
