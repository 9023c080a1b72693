import { ApiError } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { Tx } from '../database.ts'
import { loadSettings } from '../settings/settings.ts'

export interface Sitting {
  currency: string
  signal: AbortSignal
}

/** Reads one snapshot, within the company's time limit for reports. PostgreSQL ends a statement that passes it. */
export function inTime<Result>(
  { store }: Context,
  work: (tx: Tx, sitting: Sitting) => Promise<Result>,
): Promise<Result> {
  return store.snapshot(async (tx) => {
    const { currency, reportSeconds } = await loadSettings(tx)
    const ms = Math.ceil(reportSeconds * 1000)
    const signal = AbortSignal.timeout(ms)
    // The limit binds the next statement on, and ends with the transaction.
    await tx.$executeRaw`SELECT set_config('statement_timeout', ${String(ms)}, true), set_config('cursor_tuple_fraction', '1', true)`
    try {
      const result = await work(tx, { currency, signal })
      await tx.$executeRaw`SELECT set_config('statement_timeout', '0', true)`
      return result
    } catch (error) {
      if (!signal.aborted && !/statement timeout/.test(String(error))) throw error
      throw new ApiError(
        'LIMIT_EXCEEDED',
        `The report took longer than its limit of ${reportSeconds} s. Narrow it, or raise the setting reportSeconds.`,
      )
    }
  })
}
