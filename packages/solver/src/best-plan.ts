import { readRoutes, SHEET_COLUMNS, toSheet, writeRoute } from './sheet.ts'
import { compareShortfalls, type Shortfall } from './shortfall.ts'
import type { Workshop } from './workshop.ts'

/** The best plan so far. Saving it copies only the routes that have changed since the last time. */
export interface BestPlan {
  score: { cost: number; shortfall: Shortfall }
  /** Keeps the journal's changes, and saves the plan if it is the best. */
  keep(): void
  /** Saves the plan whatever it costs, for when costs have changed their meaning. */
  save(): void
  restore(): void
}

/** `shortfall` follows the plan. */
export function trackBest(workshop: Workshop, shortfall: Shortfall): BestPlan {
  const { plan, journal } = workshop
  const sheet = toSheet(new Float64Array(SHEET_COLUMNS * plan.next.length))
  const score = { cost: Infinity, shortfall: shortfall.slice() }
  const isChanged = new Uint8Array(plan.size.length)
  const changed = [...plan.size.keys()]

  function save(): void {
    while (changed.length > 0) {
      const vehicle = changed.pop()!
      isChanged[vehicle] = 0
      writeRoute(plan, sheet, vehicle)
    }
    score.cost = plan.total.cost
    score.shortfall.set(shortfall)
  }

  save()
  return {
    score,
    save,
    keep() {
      for (const vehicle of journal.touched) {
        if (!isChanged[vehicle]) changed.push(vehicle)
        isChanged[vehicle] = 1
      }
      journal.keep()
      if ((compareShortfalls(shortfall, score.shortfall) || plan.total.cost - score.cost) < 0) save()
    },
    restore() {
      readRoutes(workshop, changed, () => sheet)
      journal.keep()
      shortfall.set(score.shortfall)
      save()
    },
  }
}
