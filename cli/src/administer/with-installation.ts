import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { administer, findRealm, type Administration } from '@fieldgraph/identity'
import { Refusal, StartError } from '@fieldgraph/platform'
import { destination, pino, type Logger } from 'pino'
import { FolderInUse, lockFolder } from '../data-folder/lock-folder.ts'
import { readSecret } from '../data-folder/secret-file.ts'
import { openCluster } from '../embedded/cluster.ts'
import { readPidFile, urlOf } from '../embedded/postmaster.ts'
import { startPostgres } from '../embedded/start-postgres.ts'
import { fail } from '../fail.ts'
import { readEnvironment } from '../start/environment.ts'
import { openServices } from '../start/open-services.ts'

export interface InstallationFlags {
  data: string
  company?: string
}

type OnStop = (step: () => unknown) => void

/** Joins the database of a running server, or else runs it for a moment. */
async function reachEmbedded(data: string, logger: Logger, onStop: OnStop): Promise<string> {
  if (!existsSync(join(data, 'postgres')))
    throw new StartError(
      `There is no installation in ${data}. Run "fieldgraph start" once, or name the folder with --data.`,
    )
  try {
    onStop(await lockFolder(data))
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error
    const cluster = await openCluster(data)
    const { port, status } = await readPidFile(cluster)
    if (status !== 'ready') throw new StartError('The server is starting or stopping. Try again in a moment.')
    return urlOf(cluster, port)
  }
  const { url, stop } = await startPostgres(data, logger)
  onStop(stop)
  return url
}

async function open(flags: InstallationFlags, onStop: OnStop): Promise<Administration> {
  const environment = readEnvironment()
  const data = resolve(flags.data)
  const logger = pino({ level: 'warn' }, destination({ fd: 2, sync: true }))
  const databaseUrl = environment.databaseUrl ?? (await reachEmbedded(data, logger, onStop))
  const encryptionKey =
    environment.encryptionKey ?? (environment.databaseUrl ? undefined : await readSecret(join(data, 'encryption-key')))
  const realm = await findRealm(await openServices({ ...environment, databaseUrl, encryptionKey, logger, onStop }))
  if (!realm) throw new StartError('This database has no installation yet. Run "fieldgraph start" once.')
  return administer(realm, flags.company)
}

/** Prints what the work returns, as JSON. A refusal ends the command with one line. */
export async function withInstallation(
  flags: InstallationFlags,
  work: (administration: Administration) => Promise<object>,
): Promise<void> {
  const steps: (() => unknown)[] = []
  let failure: string | undefined
  try {
    process.stdout.write(`${JSON.stringify(await work(await open(flags, (step) => steps.push(step))), null, 2)}\n`)
  } catch (error) {
    if (error instanceof Refusal) failure = error.userErrors.map(({ message }) => message).join(' ')
    else if (error instanceof StartError || (error instanceof Error && 'syscall' in error)) failure = error.message
    else throw error
  } finally {
    for (const step of steps.reverse()) await step()
  }
  if (failure) fail(failure)
}
