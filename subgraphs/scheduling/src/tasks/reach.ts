import type { View } from '@fieldgraph/platform'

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
