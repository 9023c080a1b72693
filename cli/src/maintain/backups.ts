import type { Stats } from 'node:fs'
import { stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { openPool, readManifest, restoreBackup, StartError, writeBackup } from '@fieldgraph/platform'
import type pg from 'pg'
import { reachDatabase, runCommand } from '../administer/with-database.ts'
import { readSecret, writeSecret } from '../data-folder/secret-file.ts'
import { shipped, type Foundation } from '../start/open-services.ts'

/** What the data folder holds beside its database. A key that comes from the environment stays out of a backup. */
const SECRETS = ['encryption-key', 'admin-secret', 'demo-password']

/** It applies no migration, so a new version can back up what an old one has stored. */
async function connect({ databaseUrl, directDatabaseUrl, logger, onStop }: Foundation): Promise<pg.Pool> {
  const pool = await openPool(directDatabaseUrl ?? databaseUrl, logger)
  onStop(() => pool.end())
  return pool
}

const entryAt = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined)

/** An empty file is what `mktemp` leaves. */
async function checkTarget(path: string): Promise<void> {
  if (!(await entryAt(dirname(path)))?.isDirectory()) throw new StartError(`There is no folder ${dirname(path)}.`)
  const entry = await entryAt(path)
  const mayReplace = !entry || (entry.isFile() && (entry.size === 0 || (await readManifest(path).catch(() => false))))
  if (!mayReplace) throw new StartError(`${path} exists, and is no backup. Choose another name.`)
}

export function backUp(file: string, data: string): Promise<void> {
  return runCommand(async (onStop) => {
    await checkTarget(resolve(file))
    const pool = await connect(await reachDatabase(data, onStop))
    const secrets: Record<string, string> = {}
    for (const name of process.env.DATABASE_URL ? [] : SECRETS) {
      const secret = await readSecret(join(data, name))
      if (secret) secrets[name] = secret
    }
    return { file: resolve(file), ...(await writeBackup(pool, file, secrets)), secrets: Object.keys(secrets) }
  })
}

export function restore(file: string, data: string): Promise<void> {
  return runCommand(async (onStop) => {
    if (!(await entryAt(file))?.isFile()) throw new StartError(`There is no file ${resolve(file)}.`)
    await readManifest(file)
    const foundation = await reachDatabase(data, onStop, { mayCreate: true })
    const written: string[] = []
    async function keepSecrets(secrets: Record<string, string>): Promise<void> {
      const names = SECRETS.filter((name) => secrets[name])
      for (const name of names)
        if (![undefined, secrets[name]].includes(await readSecret(join(data, name))))
          throw new Error(`${resolve(data, name)} belongs to another installation; name another folder with --data`)
      for (const name of names) await writeSecret(join(data, name), secrets[name]!)
      written.push(...names.map((name) => resolve(data, name)))
    }
    const restoring = {
      pool: await connect(foundation),
      logger: foundation.logger,
      path: file,
      migrationsFolder: shipped('migrations'),
      keepSecrets,
    }
    return { ...(await restoreBackup(restoring)), secrets: written }
  })
}
