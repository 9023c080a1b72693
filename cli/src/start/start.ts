import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { StartError } from '@fieldgraph/platform/errors'
import { destination, pino } from 'pino'
import { lockFolder } from '../data-folder/lock-folder.ts'
import { keepSecret, readSecret } from '../data-folder/secret-file.ts'
import { startPostgres } from '../embedded/start-postgres.ts'
import { fail } from '../fail.ts'
import { banner } from './banner.ts'
import { listen } from './listen.ts'
import { isPublic } from './parts.ts'
import { readSettings, type StartFlags } from './settings.ts'

type Step = () => unknown

const STEP_MS = 10_000

async function launch(flags: StartFlags, onStop: (step: Step) => void): Promise<void> {
  const settings = readSettings(flags)
  const { data, databaseUrl } = settings
  const logger = pino({ level: settings.logLevel }, destination({ fd: 2, sync: true }))
  const listener = await listen(settings, logger)
  if (!databaseUrl) onStop(await lockFolder(data))

  // Loading the server's code and starting PostgreSQL each take a core. A failure to load surfaces where it is awaited.
  const loading = import('./assemble.ts')
  loading.catch(() => {})
  const embedded = databaseUrl ? undefined : await startPostgres(data, logger)
  if (embedded) onStop(embedded.stop)

  const secretFile = join(data, 'admin-secret')
  const passwordFile = join(data, 'demo-password')
  const url = settings.url ?? listener.url
  const product = await (
    await loading
  ).assemble({
    ...settings,
    databaseUrl: embedded?.url ?? databaseUrl!,
    issuer: url,
    adminSecret: async () => settings.adminSecret ?? keepSecret(secretFile),
    // Replicas of an external database cannot share a generated key.
    encryptionKey: settings.encryptionKey ?? (embedded && (await keepSecret(join(data, 'encryption-key')))),
    logger,
    onStop,
  })
  if (!embedded && !settings.encryptionKey) {
    logger.warn('Set FIELDGRAPH_ENCRYPTION_KEY, or whoever can read the database can sign tokens')
  }
  const demo = settings.demo ? ((await product.loadDemo(() => keepSecret(passwordFile))) ? 'loaded' : 'skipped') : 'off'
  listener.serve(product.routes)
  onStop(() => Promise.all([listener.close(), product.closeSockets()]))
  if (demo === 'loaded' && settings.simulate) onStop(await product.simulate())
  if (!isPublic(settings.part)) process.stdout.write(`Fieldgraph's ${settings.part} is ready at ${listener.url}.\n`)
  else
    process.stdout.write(banner({ url, demo, passwordFile, secretFile: (await readSecret(secretFile)) && secretFile }))
}

/** Serves until a signal, then stops everything in the reverse order of starting it. */
export async function start(flags: StartFlags): Promise<void> {
  // By default the heap may grow fourfold between collections, so one large upload would cost a gigabyte.
  setFlagsFromString('--heap-growing-percent=50')
  // Helper threads spend more CPU on a small young generation than they save.
  setFlagsFromString('--no-parallel-scavenge')
  // Without it, graphql checks at each field that it was loaded only once.
  process.env.NODE_ENV ??= 'production'
  const steps: Step[] = []
  const signalled = new Promise<undefined>((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => resolve(undefined))
  })
  const crashed = new Promise<unknown>((resolve) => process.on('uncaughtException', resolve))
  const launched = launch(flags, (step) => steps.push(step)).then(
    () => signalled,
    (error: unknown) => error,
  )
  const failure = await Promise.race([launched, crashed])

  // A step that fails or hangs must not keep the database from being stopped.
  for (const step of steps.reverse()) {
    await Promise.race([Promise.resolve().then(step), new Promise((resolve) => setTimeout(resolve, STEP_MS))]).catch(
      () => {},
    )
  }
  if (failure instanceof StartError || (failure instanceof Error && 'syscall' in failure)) fail(failure.message)
  if (failure) console.error(failure)
  process.exit(failure ? 1 : 0)
}
