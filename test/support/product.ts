import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** A developer's own settings must never point a test at their database. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(FIELDGRAPH_(?!POSTGRES_BIN)|DATABASE_URL$|PG)/.test(name)),
)

/** Spawns the built command, or the one that FIELDGRAPH_TEST_COMMAND names. */
export function spawnCommand(args, { env, ...options } = {}) {
  const command = process.env.FIELDGRAPH_TEST_COMMAND ?? join(ROOT, 'dist/fieldgraph.js')
  const node = process.env.FIELDGRAPH_TEST_NODE ?? process.execPath
  const child = spawn(node, [command, ...args], {
    env: { ...cleanEnv, FIELDGRAPH_LOG_LEVEL: 'warn', ...env },
    ...options,
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (output[stream] += chunk))
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) }
}

export const runCommand = (args, options) => spawnCommand(args, options).ended

export function readDatabase(data) {
  const [pid, , , port] = readFileSync(join(data, 'postgres/cluster/postmaster.pid'), 'utf8').split('\n')
  const password = readFileSync(join(data, 'database-password'), 'utf8')
  return { pid: Number(pid), url: `postgres://fieldgraph:${password}@127.0.0.1:${port}/postgres` }
}

export async function launch({ data, port = 0, args = [], ...options }) {
  const { child, output, ended } = spawnCommand(['start', '--port', `${port}`, '--data', data, ...args], options)
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /http\S+(?=\/graphql)|(?<=is ready at )\S+(?=\.\n)/.exec(output.stdout)?.[0]
      if (address) resolve(address)
    })
    ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)), reject)
  })
  return {
    url,
    data,
    output,
    port: new URL(url).port,
    pid: child.pid,
    adminSecret: () => options.env?.FIELDGRAPH_ADMIN_SECRET ?? readFileSync(join(data, 'admin-secret'), 'utf8'),
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return ended
    },
  }
}

export const makeFolder = () => mkdtempSync(join(tmpdir(), 'fieldgraph-test-'))
