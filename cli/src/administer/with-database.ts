import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Refusal, StartError } from '@fieldgraph/platform'
import { destination, pino, type Logger } from 'pino'
import { FolderInUse, lockFolder } from '../data-folder/lock-folder.ts'
import { readSecret } from '../data-folder/secret-file.ts'
import { openCluster } from '../embedded/cluster.ts'
import { readPidFile, urlOf } from '../embedded/postmaster.ts'
import { startPostgres } from '../embedded/start-postgres.ts'
import { fail } from '../fail.ts'
import { readEnvironment, type Environment } from '../start/environment.ts'
import { type Foundation } from '../start/open-services.ts'

type OnStop = (step: () => unknown) => void

/** Joins the database of a running server, or else runs it for a moment. */
async function reachEmbedded(data: string, logger: Logger, onStop: OnStop, mayCreate: boolean): Promise<string> {
  if (!mayCreate && !existsSync(join(data, 'postgres')))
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

/** Where the database is, and what opens it. */
export async function reachDatabase(
  folder: string,
  onStop: OnStop,
  { mayCreate = false } = {},
): Promise<Foundation & Environment> {
  const environment = readEnvironment()
  const data = resolve(folder)
  const logger = pino({ level: 'warn' }, destination({ fd: 2, sync: true }))
  const databaseUrl = environment.databaseUrl ?? (await reachEmbedded(data, logger, onStop, mayCreate))
  const encryptionKey =
    environment.encryptionKey ?? (environment.databaseUrl ? undefined : await readSecret(join(data, 'encryption-key')))
  return { ...environment, databaseUrl, encryptionKey, logger, onStop }
}

/** Prints what the work returns, as JSON. A refusal ends the command with one line. */
export async function runCommand(work: (onStop: OnStop) => Promise<object>): Promise<void> {
  const steps: (() => unknown)[] = []
  let failure: string | undefined
  try {
    process.stdout.write(`${JSON.stringify(await work((step) => steps.push(step)), null, 2)}\n`)
  } catch (error) {
    if (error instanceof Refusal) failure = error.userErrors.map(({ message }) => message).join(' ')
    else if (error instanceof StartError || (error instanceof Error && 'syscall' in error)) failure = error.message
    else throw error
  } finally {
    for (const step of steps.reverse()) await step()
  }
  if (failure) fail(failure)
}
