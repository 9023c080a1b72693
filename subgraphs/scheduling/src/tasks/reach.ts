import type { View } from '@fieldgraph/platform'
import type { Task, Tx } from '../database.ts'

// The database hides what is out of view. These say the same of rows that are not stored yet, or no longer as they were.

export function reachesTerritory(view: View | undefined, territory: string): boolean {
  return !view || view.tasks === 'ALL' || (view.tasks === 'TERRITORIES' && view.territories.includes(territory))
}

/** Whether a write may take a task or resource from some territories to others: it must reach all that differ. */
export function mayMove(view: View | undefined, before: string[], after: string[]): boolean {
  const differing = [...before, ...after].filter(
    (territory) => before.includes(territory) !== after.includes(territory),
  )
  return differing.every((territory) => reachesTerritory(view, territory))
}

/** Returns whether a task is in the view. It must run within that view, whose only resources may be the user's own. */
export async function taskViewer(
  tx: Tx,
  view: View | undefined,
): Promise<(task: Pick<Task, 'territory' | 'scheduledForId'>) => boolean> {
  const own = view?.tasks === 'OWN' ? await tx.resource.findMany({ select: { id: true } }) : []
  return ({ territory, scheduledForId }) =>
    reachesTerritory(view, territory) || own.some(({ id }) => id === scheduledForId)
}
