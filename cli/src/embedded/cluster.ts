import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync } from 'node:fs'
import { chown, mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { StartError } from '@fieldgraph/platform/errors'
import { keepSecret } from '../data-folder/secret-file.ts'
import { findBinaries } from './binaries.ts'
import { databaseUser } from './database-user.ts'

/** A PostgreSQL data directory, and the means to run programs on it. */
export interface Cluster {
  path: string
  /** Tells the directory from a copy of it, which has the same password. */
  name: string
  password: string
  log: string
  /** `args` is given the directory that holds the cluster, as the program must spell it. */
  run(program: string, args: (home: string) => string[]): ChildProcess
}

export async function lastComplaint({ log }: Cluster): Promise<string> {
  const lines = (await readFile(log, 'utf8')).trim().split('\n')
  return `${lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1)} (see ${log})`
}

/** Builds the cluster under another name first, so that an interrupted start leaves no half of one. */
async function initialise(cluster: Cluster, home: string, own: (path: string) => Promise<void>): Promise<void> {
  const name = `new-${Date.now()}`
  await writeFile(join(home, 'password'), cluster.password, { mode: 0o600 })
  await own(join(home, 'password'))
  const initdb = cluster.run('initdb', (at) => [
    `--pgdata=${at}/${name}`,
    `--pwfile=${at}/password`,
    ...'--username=fieldgraph --auth=scram-sha-256 --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8'.split(
      ' ',
    ),
  ])
  const [code] = (await once(initdb, 'exit')) as [number | null]
  await rm(join(home, 'password'))
  if (code !== 0) throw new StartError(`Cannot create the embedded database: ${await lastComplaint(cluster)}`)
  await rename(join(home, name), cluster.path)
  const leftovers = (await readdir(home)).filter((entry) => entry.startsWith('new-'))
  await Promise.allSettled(leftovers.map((entry) => rm(join(home, entry), { recursive: true })))
}

export async function openCluster(dataFolder: string): Promise<Cluster> {
  const home = join(dataFolder, 'postgres')
  const user = await databaseUser(home)
  const binaries = await findBinaries(user !== undefined)
  const own = async (path: string): Promise<void> => user && chown(path, user.uid, user.gid)
  await mkdir(home, { recursive: true, mode: 0o700 })
  await own(home)

  const cluster: Cluster = {
    path: join(home, 'cluster'),
    name: `fieldgraph-${(await stat(home, { bigint: true })).ino}`,
    password: await keepSecret(join(dataFolder, 'database-password')),
    log: join(dataFolder, 'postgres.log'),
    run(program, args) {
      // The other user may not be allowed through the folders above this one. An open descriptor leads past them.
      const [log, folder] = [openSync(cluster.log, 'a', 0o600), openSync(home, 'r')]
      const at = user && process.platform === 'linux' ? '/proc/self/fd/3' : home
      // Detached, so that Ctrl-C reaches Fieldgraph alone, which stops the database last.
      const options = { ...user, cwd: '/', detached: true, env: { LC_ALL: 'C', TZ: 'UTC' } }
      const child = spawn(join(binaries, program), args(at), { ...options, stdio: ['ignore', log, log, folder] })
      for (const descriptor of [log, folder]) closeSync(descriptor)
      return child
    },
  }
  if (!existsSync(cluster.path)) await initialise(cluster, home, own)
  return cluster
}
