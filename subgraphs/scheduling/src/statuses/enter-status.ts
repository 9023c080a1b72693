import { quote, refuse } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'
import type { Category } from './categories.ts'
import { loadStatuses } from './load-statuses.ts'

/** The fields that put a task into a category: with the status that a mutation's `input` names, or else the ready one. */
export async function enterStatus(
  tx: Tx,
  category: Category,
  { status: code, reason }: { status?: string | null; reason?: string | null },
): Promise<Pick<Task, 'status' | 'statusCategory' | 'statusReason'>> {
  const choices = (await loadStatuses(tx)).filter((status) => status.category === category).map((status) => status.code)
  if (code != null && !choices.includes(code)) {
    refuse('UNKNOWN_STATUS', ['input', 'status'], `status must be one of ${choices.join(', ')}, not ${quote(code)}.`)
  }
  return { status: code ?? choices[0]!, statusCategory: category, statusReason: reason ?? null }
}
