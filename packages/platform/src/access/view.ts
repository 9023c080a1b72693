import type { Transaction } from '../database/transaction.ts'
import { userError, type Path, type UserError } from '../errors/user-error.ts'

/** The part of a company that a user's role lets them see. Row-level security applies it to every statement. */
export interface View {
  userId: string
  tasks: 'ALL' | 'TERRITORIES' | 'OWN'
  territories: string[]
  accounts: 'ALL' | 'OWN'
}

/**
 * Lets a step see the whole company, as it must to keep a rule that spans views: a trip's other stops, a key that is
 * taken. What it returns is not the caller's to see.
 */
export async function beyondView<Result>(tx: Transaction, work: () => Promise<Result>): Promise<Result> {
  const [setting] = await tx.$queryRaw<
    { view: string | null }[]
  >`SELECT current_setting('fieldgraph.view', true) AS view`
  if (!setting?.view) return work()
  await tx.$executeRaw`SELECT set_config('fieldgraph.view', '', true)`
  // An error ends the transaction, and the setting with it.
  const result = await work()
  await tx.$executeRaw`SELECT set_config('fieldgraph.view', ${setting.view}, true)`
  return result
}

export function outOfReach(path: Path, what: string): UserError {
  return userError('OUT_OF_REACH', path, `${what} lies outside what your role may see.`)
}
