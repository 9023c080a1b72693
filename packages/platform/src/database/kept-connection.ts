import pg from 'pg'
import type { Logger } from 'pino'

const RECONNECT_MS = 500

/** Keeps a connection of its own open, and runs `prepare` on it again after each loss. Returns how to close it. */
export async function keepConnection(
  pool: pg.Pool,
  logger: Logger,
  prepare: (client: pg.Client) => Promise<void>,
): Promise<() => Promise<void>> {
  let client: pg.Client
  let retry: NodeJS.Timeout | undefined
  let closed = false

  async function connect(): Promise<void> {
    client = new pg.Client(pool.options)
    client.on('error', (error) => logger.warn(`Lost a database connection (${error.message}); reconnecting`))
    client.once('end', () => {
      if (!closed) retry = setTimeout(() => void connect().catch(() => client.end()), RECONNECT_MS)
    })
    await client.connect()
    await prepare(client)
  }

  async function close(): Promise<void> {
    closed = true
    clearTimeout(retry)
    await client.end()
  }

  await connect().catch(async (error: unknown) => {
    await close()
    throw error
  })
  return close
}
