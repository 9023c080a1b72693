import type pg from 'pg'
import type { Actor } from '../access/principal.ts'
import { appendChanges } from '../changes/append-changes.ts'
import { describeChange, type Change, type LogName, type RecordChange } from '../changes/change.ts'
import { queueByKey } from './queue-by-key.ts'
import { enterScope, type FollowUp } from './scope.ts'
import { ENTER_SCOPE, scopeValues, selectRows } from './select-rows.ts'
import type { Begin, Transaction } from './transaction.ts'

/** The only way to a subgraph's tables. Row-level security confines each transaction to the actor's company and view. */
export interface Store<Tx> {
  read<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>
  /** One statement, for the reads that most requests make. Its rows have the fields and values that Prisma would give.
   * With a `name`, each connection plans it once. */
  select<Row>(text: string, values: unknown[], name?: string): Promise<Row[]>
  /** Like `read`, and every statement sees the same moment. */
  snapshot<Result>(work: (tx: Tx) => Promise<Result>, timeoutMs?: number): Promise<Result>
  /** The company's writes under one lock run one at a time. What they `record` enters the change log. */
  write<Result>(
    lock: string,
    work: (tx: Tx, record: RecordChange, log: WriteLog) => Promise<Result>,
    timeoutMs?: number,
  ): Promise<Result>
}

/** For a write whose changes are too many to hold until its end. */
export interface WriteLog {
  pending: Change[]
  /** Appends them now. The company's other writers to this log then wait for the commit. */
  flush(): Promise<void>
}

export const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 300_000 }

export function storeFactory<Tx extends Transaction>(
  log: LogName,
  pool: pg.Pool,
  begin: Begin<Tx>,
): (actor: Actor) => Store<Tx> {
  // Waiting here first keeps one company's queue from taking every connection of the pool.
  const inTurn = queueByKey()

  return (actor) => {
    function scoped<Result>(
      work: (tx: Tx) => Promise<Result>,
      timeout = TRANSACTION_LIMITS.timeout,
      isolationLevel?: 'RepeatableRead',
      followUps: FollowUp[] = [],
    ): Promise<Result> {
      return begin(
        async (tx) => {
          enterScope(tx, { actor, followUps })
          await tx.$executeRawUnsafe(ENTER_SCOPE, ...scopeValues(actor))
          return work(tx)
        },
        { ...TRANSACTION_LIMITS, timeout, isolationLevel },
      )
    }

    return {
      read: (work) => scoped(work),
      select: (...statement) => selectRows(pool, actor, ...statement),
      snapshot: (work, timeoutMs) => scoped(work, timeoutMs, 'RepeatableRead'),
      write(lock, work, timeoutMs) {
        const key = `${actor.companyId} ${log} ${lock}`
        const followUps: FollowUp[] = []
        async function followUp(): Promise<void> {
          if (followUps.length > 0)
            await scoped(async (tx) => {
              for (const step of followUps) await step(tx)
            })
        }
        return inTurn(key, () =>
          scoped(
            async (tx) => {
              await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`
              const pending: Change[] = []
              const flush = (): Promise<void> => appendChanges(tx, { log, actor, changes: pending.splice(0) })
              const result = await work(tx, (...change) => void pending.push(describeChange(...change)), {
                pending,
                flush,
              })
              await flush()
              return result
            },
            timeoutMs,
            undefined,
            followUps,
          ).finally(followUp),
        )
      },
    }
  }
}
