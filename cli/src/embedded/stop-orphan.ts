import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { errorCode } from '../fail.ts'
import type { Cluster } from './cluster.ts'
import { pidFile, readPidFile, urlOf } from './postmaster.ts'

const CANNOT_CONNECT_NOW = '57P03'

/** A process id proves nothing after a restart of the machine, so the server is asked who it is. */
async function probe(cluster: Cluster, port: number): Promise<'ours' | 'busy' | 'gone'> {
  const client = new pg.Client({ connectionString: urlOf(cluster, port), connectionTimeoutMillis: 5000 })
  client.on('error', () => {})
  try {
    await client.connect()
    const { rows } = await client.query<{ name: string }>("SELECT current_setting('cluster_name') AS name")
    return rows[0]?.name === cluster.name ? 'ours' : 'gone'
  } catch (error) {
    return errorCode(error) === CANNOT_CONNECT_NOW ? 'busy' : 'gone'
  } finally {
    await client.end()
  }
}

/** The server outlives a Fieldgraph that is killed. Stops that one, or clears what a dead one left. */
export async function stopOrphan(cluster: Cluster): Promise<void> {
  for (;;) {
    const { pid, port } = await readPidFile(cluster)
    const state = port > 0 ? await probe(cluster, port) : 'gone'
    if (state === 'gone') return rm(pidFile(cluster), { force: true })
    if (state === 'ours') {
      process.kill(pid, 'SIGINT')
      for (let waits = 0; waits < 1200 && existsSync(pidFile(cluster)); waits++) await sleep(25)
    } else await sleep(100)
  }
}
