import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { StartError } from '@fieldgraph/platform/errors'
import type { Logger } from 'pino'
import { fail } from '../fail.ts'
import { lastComplaint, openCluster, type Cluster } from './cluster.ts'
import { readPidFile, urlOf } from './postmaster.ts'
import { stopOrphan } from './stop-orphan.ts'

export interface EmbeddedPostgres {
  url: string
  stop(): Promise<void>
}

const POLL_MS = 25
const LAUNCHES = 10

const isRunning = (child: ChildProcess): boolean => child.exitCode === null && child.signalCode === null

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function launch(cluster: Cluster, port: number): Promise<ChildProcess> {
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    cluster_name: cluster.name,
    // Every query is short, and the planner would compile some of them for longer than they run.
    jit: 'off',
    log_checkpoints: 'off',
    max_connections: 200,
  }
  const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`])
  for (let attempt = 1; ; attempt++) {
    const child = cluster.run('postgres', (home) => ['-D', `${home}/cluster`, ...flags])
    await once(child, 'spawn')
    for (; isRunning(child); await sleep(POLL_MS)) {
      const { pid, status } = await readPidFile(cluster)
      if (pid === child.pid && status === 'ready') return child
    }
    // The backends of a server that was killed take a moment to notice.
    const complaint = await lastComplaint(cluster)
    if (attempt === LAUNCHES || !/still in use|already in use|could not create any/.test(complaint)) {
      throw new StartError(`The embedded database did not start: ${complaint}`)
    }
    await sleep(500)
  }
}

/** Runs the PostgreSQL of a data folder that this process has locked, and starts it again if it dies. */
export async function startPostgres(dataFolder: string, logger: Logger): Promise<EmbeddedPostgres> {
  const cluster = await openCluster(dataFolder)
  await stopOrphan(cluster)
  const port = await freePort()
  let stopping = false

  async function supervise(): Promise<ChildProcess> {
    const child = await launch(cluster, port)
    child.once('exit', () => {
      if (stopping) return
      logger.error('The embedded database stopped; starting it again')
      server = stopOrphan(cluster).then(supervise)
      server.catch((error: unknown) => fail(String(error)))
    })
    return child
  }
  let server = supervise()
  await server

  return {
    url: urlOf(cluster, port),
    async stop() {
      stopping = true
      const child = await server
      if (isRunning(child) && child.kill('SIGINT')) await once(child, 'exit')
    },
  }
}
