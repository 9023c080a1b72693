import { quote, Refusal, refuse, type Principal } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'
import { flowFinder, type Screen } from '../flows/resolve-flow.ts'
import { findLocks, lockedError } from './locks.ts'
import { loadWorkSettings } from './settings.ts'

const TASK = ['input', 'task']

/** Shifts and screens bind workers. Whoever may change tasks outright works for the office. */
export async function guardWorker(tx: Tx, { scopes }: Principal, task: Task, screen?: Screen): Promise<void> {
  if (scopes.has('tasks:write')) return
  const needsShift = (await loadWorkSettings(tx)).requireOpenShift
  if (
    needsShift &&
    !(task.scheduledForId && (await tx.workShift.count({ where: { resourceId: task.scheduledForId, closedAt: null } })))
  )
    refuse('NO_OPEN_SHIFT', TASK, "The task's resource has no open shift.")
  const flow = screen && (await flowFinder(tx))(task)
  if (flow && !flow.screens.includes(screen))
    refuse('SCREEN_NOT_OFFERED', TASK, `The process flow ${quote(flow.key)} does not offer the screen ${screen}.`)
}

/** For whatever is recorded on a task. */
export async function guardRecording(tx: Tx, principal: Principal, task: Task, screen?: Screen): Promise<void> {
  await guardWorker(tx, principal, task, screen)
  const reason = (await findLocks(tx, [task])).get(task.id)
  if (reason) throw new Refusal([lockedError(reason, TASK)])
}
