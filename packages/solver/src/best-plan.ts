import { routeOf, startOf } from './plan.ts'
import type { Workshop } from './workshop.ts'

/** A copy of the best plan so far. Saving copies only the routes that have changed since the last time. */
export interface BestPlan {
  /** Call before the journal keeps a step. */
  noteChanges(): void
  save(): void
  restore(): void
}

export function trackBest({ plan, journal }: Workshop): BestPlan {
  const { next, opens, closes, charge, jobCount } = plan
  const saved = { next: next.slice(), opens: opens.slice(), closes: closes.slice(), charge: charge.slice() }
  const isChanged = new Uint8Array(plan.size.length)
  const changed: number[] = []

  function save(): void {
    while (changed.length > 0) {
      const vehicle = changed.pop()!
      isChanged[vehicle] = 0
      const start = jobCount + 2 * vehicle
      for (let node = start; node !== start + 1; node = next[node]!) {
        saved.next[node] = next[node]!
        saved.opens[node] = opens[node]!
        saved.closes[node] = closes[node]!
        saved.charge[node] = charge[node]!
      }
    }
  }

  return {
    save,
    noteChanges() {
      for (const vehicle of journal.touched) {
        if (!isChanged[vehicle]) changed.push(vehicle)
        isChanged[vehicle] = 1
      }
    },
    restore() {
      for (const vehicle of changed) for (const job of routeOf(plan, vehicle)) journal.unlink(job)
      for (const vehicle of changed) {
        const start = startOf(plan, vehicle)
        for (let job = saved.next[start]!; job !== start + 1; job = saved.next[job]!) {
          opens[job] = saved.opens[job]!
          closes[job] = saved.closes[job]!
          charge[job] = saved.charge[job]!
          journal.link(job, plan.previous[start + 1]!)
        }
        journal.refreshRoute(vehicle)
      }
      journal.keep()
      save()
    },
  }
}
