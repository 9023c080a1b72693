import type { Change } from '../changes/change.ts'
import type { Transaction } from '../database/transaction.ts'
import { Refusal, type UserError } from '../errors/user-error.ts'
import { groupBy } from '../subgraph/loaders.ts'
import type { Upserted } from '../upsert/run-upsert.ts'
import type { ImportSitting, Outcome } from './transfer.ts'

/** The arguments with which an import calls an upsert. */
export const IN_BULK = { keepValid: true, skipReload: true } as const

const BOOKKEEPING = new Set(['version', 'updatedAt'])

export function outcomeOf(changes: Change[] = []): Outcome {
  if (changes.length === 0) return { action: 'UNCHANGED' }
  if (changes[0]!.previous === null) return { action: 'CREATED' }
  const fields = changes.flatMap(({ previous }) => Object.keys(previous ?? {})).filter((name) => !BOOKKEEPING.has(name))
  return { action: 'CHANGED', fields: [...new Set(fields)] }
}

/** By the index of their row, with paths that start inside it. Errors of no row are under -1. */
function byRow(errors: UserError[]): Map<number, UserError[]> {
  const placed = errors.map((error) => ({ error, at: error.path.findIndex((step) => /^\d+$/.test(step)) }))
  return new Map(
    [...groupBy(placed, ({ error, at }) => Number(error.path[at] ?? -1))].map(([index, list]) => [
      index,
      list.map(({ error, at }) => ({ ...error, path: error.path.slice(at < 0 ? -1 : at + 1) })),
    ]),
  )
}

/** What an upsert has done to each of its inputs. */
export function upsertOutcomes(
  inputs: object[],
  { rows, userErrors }: Upserted<{ id: string }>,
  changes: Change[],
): Outcome[] {
  const [errors, changesOf] = [byRow(userErrors), groupBy(changes, ({ entityId }) => entityId)]
  let next = 0
  return inputs.map((_, index) =>
    errors.has(index) ? { action: 'REFUSED', errors: errors.get(index)! } : outcomeOf(changesOf.get(rows[next++]!.id)),
  )
}

/** Runs an operation that is all or nothing, and again without the rows that it refuses. An error of no row refuses all. */
export async function withoutRefused<Row>(
  { tx, changes, logged }: ImportSitting<Transaction, unknown>,
  rows: Row[],
  attempt: (rows: Row[]) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  // Or a rollback could take earlier rows' changes with it.
  await logged
  const outcomes: Outcome[] = []
  let open = rows.map((_, index) => index)
  while (open.length > 0) {
    const recorded = changes.length
    await tx.$executeRaw`SAVEPOINT attempt`
    try {
      const done = await attempt(open.map((index) => rows[index]!))
      open.splice(0).forEach((index, place) => (outcomes[index] = done[place]!))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      await tx.$executeRaw`ROLLBACK TO attempt`
      changes.length = recorded
      const faults = byRow(error.userErrors)
      open = open.filter((index, place) => {
        const errors = faults.get(place) ?? faults.get(-1)
        if (errors) outcomes[index] = { action: 'REFUSED', errors }
        return !errors
      })
    }
    await tx.$executeRaw`RELEASE attempt`
  }
  return outcomes
}

/** Writes the rows that share a key together, and gives the outcomes in the order of all. */
export async function writeGroups<Row>(
  rows: Row[],
  keyOf: (row: Row) => string,
  write: (group: Row[]) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  for (const group of groupBy([...rows.entries()], ([, row]) => keyOf(row)).values()) {
    const done = await write(group.map(([, row]) => row))
    group.forEach(([index], place) => (outcomes[index] = done[place]!))
  }
  return outcomes
}
