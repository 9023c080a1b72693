import { z } from 'zod'
import { actorOf } from '../database/scope.ts'
import type { Transaction } from '../database/transaction.ts'
import { Refusal, type Report, type UserError } from '../errors/user-error.ts'
import { label, withDefault } from '../input/fields.ts'

/** Between one operation's caller and the business rules. A job has none, and so nobody to warn. */
export interface Dialogue {
  acknowledge: string[]
  approvalCodes: string[]
  /** Gathers what the rules only tell. */
  notices: UserError[]
  /** Present while something is booked that has already happened. It gathers what would have refused it. */
  breaches?: UserError[]
}

export const answersInput = withDefault(
  z.object({
    acknowledge: withDefault(z.array(label()).max(500), []),
    approvalCodes: withDefault(z.array(label(20)).max(10), []),
  }),
  { acknowledge: [], approvalCodes: [] },
)

/** Returns the objections that stand. None does where something has already happened. */
export function unlessExcused(tx: Transaction, objections: UserError[]): UserError[] {
  const breaches = actorOf(tx).dialogue?.breaches
  breaches?.push(...objections)
  return breaches ? [] : objections
}

/** The same for a step that reports, and for those of its faults that `isExcusable` picks. */
export function excusing(tx: Transaction, report: Report, isExcusable: (fault: UserError) => boolean): Report {
  return (fault) => (isExcusable(fault) ? unlessExcused(tx, [fault]) : [fault]).forEach(report)
}

/** The same for a step that refuses, and has written nothing by then. Where that is excused, it gives undefined. */
export async function excusingRefusal<Result>(
  tx: Transaction,
  step: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await step()
  } catch (error) {
    if (error instanceof Refusal && unlessExcused(tx, error.userErrors).length === 0) return undefined
    throw error
  }
}
