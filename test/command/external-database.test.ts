import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { adminOf, withToken } from '../support/client.ts'
import { connect, externalDatabase } from '../support/database.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { runCommand } from '../support/product.ts'
import { fleet, task, van } from '../support/schedule.ts'

test.each(['NOSUPERUSER', 'SUPERUSER'])(
  'two replicas start together on an empty database, under a %s login',
  async (attributes) => {
    const env = await externalDatabase(attributes)
    const [first, second] = await Promise.all([ownServer({ env }), ownServer({ env })])
    const company = await fleet([van('v')], [task('t')], await adminOf(first))
    const board = (await adminOf(second)).subscribe(
      'subscription ($after: String) { scheduleChanged(after: $after) { tasks { name } } }',
      {
        after: await company.ask('{ scheduleCursor }'),
      },
    )
    await company.plan()
    await expect.poll(() => board.events).toEqual([{ tasks: [{ name: 't' }] }])
    expect(existsSync(join(first.data, 'postgres'))).toBe(false)

    // A token is good wherever the public address is its issuer.
    expect((await withToken(second.url, company.token).send('{ me { clientId } }')).errors).toMatchObject([
      { extensions: { code: 'UNAUTHENTICATED' } },
    ])
    await second.stop()
    await ownServer({ env, port: second.port, args: ['--url', first.url] })
    expect(await withToken(second.url, company.token).ask('{ me { clientId } }')).toEqual({ clientId: 'admin' })
  },
)

test('a database that a newer version has migrated, or whose key is missing, is refused', async () => {
  const env = await externalDatabase('')
  await (await ownServer({ env })).stop()
  const start = async (changes) =>
    (await runCommand(['start', '--port', '0'], { env: { ...env, ...changes }, cwd: testFolder() })).stderr
  expect(await start({ FIELDGRAPH_ENCRYPTION_KEY: '' })).toMatch(/^fieldgraph: FIELDGRAPH_ENCRYPTION_KEY must be set/)
  expect(await start({ DATABASE_URL: `${env.DATABASE_URL}?options=-c TimeZone=Asia/Tokyo` })).toContain(
    'its sessions run in Asia/Tokyo',
  )
  expect(await start({ FIELDGRAPH_DIRECT_DATABASE_URL: `${env.DATABASE_URL}_other` })).toMatch(
    /Cannot use the database \w+_other/,
  )
  await (await connect(env.DATABASE_URL)).query("INSERT INTO platform.migration VALUES ('9999_future', '')")
  expect(await start()).toBe(
    'fieldgraph: Cannot migrate the database: a newer Fieldgraph has applied 9999_future; upgrade this one.\n',
  )
})
