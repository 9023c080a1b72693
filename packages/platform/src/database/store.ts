import type { Actor } from '../access/principal.ts'
import { appendChanges } from '../changes/append-changes.ts'
import { describeChange, type Change, type LogName, type RecordChange } from '../changes/change.ts'
import { queueByKey } from './queue-by-key.ts'
import type { Begin, Transaction } from './transaction.ts'

/** The only way to a subgraph's tables. Row-level security confines each transaction to the actor's company and view. */
export interface Store<Tx> {
  read<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
  /** Like `read`, and every statement sees the same moment. */
  snapshot<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
  /** The company's writes under one lock run one at a time. What they `record` enters the change log. */
  write<Result>(lock: string, work: (tx: Tx, record: RecordChange) => Promise<Result>): Promise<Result>
}

export const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 300_000 }

export function storeFactory<Tx extends Transaction>(log: LogName, begin: Begin<Tx>): (actor: Actor) => Store<Tx> {
  // Waiting here first keeps one company's queue from taking every connection of the pool.
  const inTurn = queueByKey()

  return (actor) => {
    function scoped<Result>(work: (tx: Tx) => Promise<Result>, isolationLevel?: 'RepeatableRead'): Promise<Result> {
      return begin(
        async (tx) => {
          await tx.$executeRaw`
            SELECT set_config('fieldgraph.company', ${actor.companyId}, true),
              set_config('fieldgraph.view', ${actor.view ? JSON.stringify(actor.view) : ''}, true)`
          return work(tx)
        },
        { ...TRANSACTION_LIMITS, isolationLevel },
      )
    }

    return {
      read: (work) => scoped(work),
      snapshot: (work) => scoped(work, 'RepeatableRead'),
      write(lock, work) {
        const key = `${actor.companyId} ${log} ${lock}`
        return inTurn(key, () =>
          scoped(async (tx) => {
            await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`
            const changes: Change[] = []
            const result = await work(tx, (...change) => void changes.push(describeChange(...change)))
            await appendChanges(tx, { log, actor, changes })
            return result
          }),
        )
      },
    }
  }
}
