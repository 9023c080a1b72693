import { rmSync } from 'node:fs'
import pg from 'pg'
import { barePostgres, launchApart } from './installation.ts'
import { launch, makeFolder, readDatabase } from './product.ts'

/** No test cuts the machine's power. */
async function skipDiskWaits(url) {
  const client = new pg.Client(url)
  await client.connect()
  await client.query('ALTER SYSTEM SET fsync = off')
  await client.query('SELECT pg_reload_conf()')
  await client.end()
}

/** One server for most tests, each of which makes a company of its own. With FIELDGRAPH_TEST_APART, each part of it is a process. */
export default async function setUp({ provide }) {
  const data = makeFolder()
  const env = { FIELDGRAPH_PROXY_HOPS: '1', FIELDGRAPH_OUTBOUND_ALLOW: '127.0.0.1' }
  const postgres = process.env.FIELDGRAPH_TEST_APART ? await barePostgres(data) : undefined
  const server = postgres
    ? await launchApart({ data, env: { ...env, DATABASE_URL: postgres.url } })
    : await launch({ data, env })
  const databaseUrl = readDatabase(data).url
  await skipDiskWaits(databaseUrl)
  provide('server', { url: server.url, data, adminSecret: server.adminSecret(), databaseUrl })
  return async () => {
    const { stderr } = await server.stop()
    await postgres?.stop()
    process.stderr.write(stderr)
    rmSync(data, { recursive: true, force: true })
  }
}
