import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { pino } from 'pino'
import { lockFolder } from '../../cli/src/data-folder/lock-folder.ts'
import { startPostgres } from '../../cli/src/embedded/start-postgres.ts'
import { launch } from './product.ts'

export const SECRETS = {
  FIELDGRAPH_ADMIN_SECRET: 'a secret for the tests',
  FIELDGRAPH_ENCRYPTION_KEY: 'a key for the tests, long enough to pass',
}

/** Below the range from which the system hands out ports, so that nothing else takes them before they are used. */
export async function freePorts(count) {
  const ports = new Set()
  while (ports.size < count) {
    const port = 10_000 + (randomBytes(2).readUInt16BE() % 20_000)
    const server = createServer().listen(port, '127.0.0.1')
    await once(server, 'listening').then(
      () => once(server.close(), 'close').then(() => ports.add(port)),
      () => {},
    )
  }
  return [...ports]
}

/** A PostgreSQL in a data folder, without a server. It starts again when it dies, and commands can reach it by the folder. */
export async function barePostgres(data) {
  const unlock = await lockFolder(data)
  const { url, stop } = await startPostgres(data, pino({ level: 'silent' }))
  writeFileSync(join(data, 'encryption-key'), SECRETS.FIELDGRAPH_ENCRYPTION_KEY)
  return { url, stop: () => stop().then(unlock) }
}

/** The gateway, each subgraph and a worker, in processes of their own. `env` names the database. */
export async function launchApart({ data, env }) {
  const parts = ['gateway', 'identity', 'scheduling', 'sales', 'worker']
  const ports = await freePorts(parts.length)
  const urls = ports.map((port) => `http://127.0.0.1:${port}`)
  const addresses = Object.fromEntries(
    [1, 2, 3].map((index) => [`FIELDGRAPH_${parts[index].toUpperCase()}_URL`, urls[index]]),
  )
  const servers = {}
  async function start(part) {
    const args = ['--part', part, '--url', urls[0]]
    servers[part] = await launch({
      data,
      port: ports[parts.indexOf(part)],
      args,
      env: { ...SECRETS, ...addresses, ...env },
    })
  }
  async function stop() {
    const ended = await Promise.all(Object.values(servers).map((server) => server.stop()))
    return { stderr: ended.map(({ stderr }) => stderr).join('') }
  }
  const failure = (await Promise.allSettled(parts.map(start))).find(({ reason }) => reason)
  if (failure) await stop().then(() => Promise.reject(failure.reason))
  return { url: urls[0], data, servers, start, stop, adminSecret: () => SECRETS.FIELDGRAPH_ADMIN_SECRET }
}
