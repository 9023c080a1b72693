import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { adminOf, newCompany, withToken } from '../support/client.ts'
import { asSuperuser, connect, externalDatabase } from '../support/database.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { readDatabase, runCommand } from '../support/product.ts'
import { line, shop, signature } from '../support/sales.ts'
import { dispatching, fleet, placed, task, van } from '../support/schedule.ts'

const SCHEMAS = "('platform', 'identity', 'scheduling', 'sales')"

/** Every row, and every rule that guards them. */
async function contentOf(url) {
  const database = await connect(url)
  const { rows: tables } = await database.query(`
    SELECT oid::regclass::text AS name, relrowsecurity, relforcerowsecurity,
      ARRAY(SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = class.oid ORDER BY 1) AS constraints,
      ARRAY(SELECT tgname || tgenabled::text FROM pg_trigger WHERE tgrelid = class.oid AND NOT tgisinternal ORDER BY 1) AS triggers
    FROM pg_class class WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ${SCHEMAS} AND relname NOT IN ('usage', 'migration') ORDER BY 1`)
  for (const table of tables)
    table.rows = (await database.query(`SELECT each::text FROM ${table.name} each ORDER BY 1`)).rows
  return tables
}

test(
  'a backup of a running server restores whole, into an external database and from there into a new folder',
  { timeout: 240_000 },
  async () => {
    const [server, folder] = [await ownServer(), testFolder()]
    const [file, second] = [join(folder, 'first.backup'), join(folder, 'second.backup')]
    const awkward = task('t', {
      remarks: 'tab\t, line\n\\.\n, \\N, Ελλάδα 🚚',
      weight: 0.1 + 0.2,
      ...placed('v', '09:00'),
    })
    const company = await fleet([van('v')], [awkward], await shop({}, await adminOf(server)))
    await shop({ name: 'Of another company' }, await newCompany({}, server))
    await company.receive([line('valve', 10)])
    const invoice = { kind: 'INVOICE', lines: [line('valve', 3)] }
    expect(
      await company.refusal('signDocument', {
        document: { id: (await company.issued(invoice)).id },
        name: 'Receiver',
        image: signature(),
      }),
    ).toEqual([])
    await company.pay('5.01')
    await company.store('Task', [task('open')])
    const after = await company.ask('{ scheduleCursor }')
    await company.store('Task', [task('later')])
    const { planRun } = await company.requestPlan({ seconds: 600 })
    await company.reaches(planRun.id, 'RUNNING')

    const saved = await runCommand(['backup', file, '--data', server.data])
    expect(JSON.parse(saved.stdout)).toMatchObject({ jobs: 1, secrets: ['encryption-key', 'admin-secret'] })
    expect(statSync(file).mode & 0o777).toBe(0o600)
    // The run goes on, and notes its progress. A restore marks each log's head.
    const settled = (tables) =>
      tables.map((table) =>
        ['scheduling.plan_run', 'platform.change_head'].includes(table.name) ? { ...table, rows: [] } : table,
      )
    const original = await contentOf(readDatabase(server.data).url)
    await company.store('Task', [task('undone')])
    const undone = await company.ask('{ scheduleCursor }')
    await server.stop()

    const { DATABASE_URL } = await externalDatabase()
    const restoreThere = (path) => runCommand(['restore', path, '--data', folder], { env: { DATABASE_URL } })
    const damaged = join(folder, 'damaged')
    const plain = gunzipSync(readFileSync(file))
    for (const [bytes, cause] of [
      [readFileSync(file).subarray(0, -200), 'is damaged'],
      [gzipSync(plain.subarray(0, plain.indexOf('{"jobs":') - 5)), 'it is not whole'],
      [
        gzipSync(Buffer.from(plain.toString('latin1').replace('0001_platform', '9999_platform'), 'latin1')),
        'a newer Fieldgraph has made it',
      ],
      ['a letter', 'is no Fieldgraph backup'],
    ]) {
      writeFileSync(damaged, bytes)
      expect(await restoreThere(damaged)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) })
    }
    expect([await contentOf(asSuperuser({ DATABASE_URL })), existsSync(join(folder, 'encryption-key'))]).toEqual([
      [],
      false,
    ])

    expect(JSON.parse((await restoreThere(file)).stdout).rows).toBe(original.flatMap(({ rows }) => rows).length)
    expect(settled(await contentOf(asSuperuser({ DATABASE_URL })))).toEqual(settled(original))
    expect((await restoreThere(file)).stderr).toContain('holds an installation already')

    await runCommand(['backup', second], { env: { DATABASE_URL } })
    expect((await runCommand(['restore', second, '--data', folder])).stderr).toBe('')
    const restored = await ownServer({ data: folder, port: server.port })
    const client = dispatching(withToken(restored.url, company.token))
    const board = client.subscribe(
      'subscription ($after: String) { scheduleChanged(after: $after) { tasks { name } } }',
      { after },
    )
    await expect.poll(() => board.events).toEqual([{ tasks: [{ name: 'later' }] }])
    expect((await company.issued(invoice)).number).toMatch(/2$/)
    expect([await company.balance(), await company.stock()]).toEqual(['66.39', '4'])
    await client.store(
      'Task',
      ['x', 'y', 'z'].map((name) => task(name)),
    )
    const stale = client.subscribe('subscription ($after: String) { scheduleChanged(after: $after) { cursor } }', {
      after: undone,
    })
    await expect.poll(() => stale.errors).toMatchObject([{ extensions: { reason: 'INVALID_CURSOR' } }])
    const fresh = client.subscribe(
      'subscription ($after: String) { scheduleChanged(after: $after) { tasks { name } } }',
      { after: await client.ask('{ scheduleCursor }') },
    )
    await client.store('Task', [task('last')])
    await expect.poll(() => fresh.events).toEqual([{ tasks: [{ name: 'last' }] }])
    const jobs = await (
      await connect(readDatabase(folder).url)
    ).query('SELECT FROM graphile_worker.jobs WHERE locked_at IS NOT NULL')
    expect(jobs.rowCount).toBe(1)
  },
)

test('a backup replaces nothing but a backup, and a wrong path is named', async () => {
  const folder = testFolder()
  const notes = join(folder, 'notes.txt')
  writeFileSync(notes, 'Keep me')
  for (const [args, message] of [
    [['backup', notes], `${notes} exists, and is no backup. Choose another name.`],
    [['backup', folder], `${folder} exists, and is no backup. Choose another name.`],
    [['backup', join(notes, 'x')], `There is no folder ${notes}.`],
    [['restore', folder], `There is no file ${folder}.`],
  ])
    expect((await runCommand(args, { cwd: folder })).stderr).toBe(`fieldgraph: ${message}\n`)
  expect(readFileSync(notes, 'utf8')).toBe('Keep me')
})
