import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Cluster } from './cluster.ts'

export function urlOf({ password }: Cluster, port: number): string {
  return `postgres://fieldgraph:${password}@127.0.0.1:${port}/postgres?sslmode=disable`
}

export function pidFile({ path }: Cluster): string {
  return join(path, 'postmaster.pid')
}

/** What the server last wrote about itself. The numbers are not positive where there is no such file. */
export async function readPidFile(cluster: Cluster): Promise<{ pid: number; port: number; status: string }> {
  const lines = (await readFile(pidFile(cluster), 'utf8').catch(() => '')).split('\n')
  return { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() ?? '' }
}
