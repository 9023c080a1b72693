import { clearRoute, link, refreshRoute, startOf, type Plan } from './plan.ts'

/** Remembers the routes that one step of the search changes, so that undoing it costs no more than doing it. */
export interface Journal {
  /** Call before changing the vehicle's route. */
  touch(vehicle: number): void
  touched(vehicle: number): boolean
  costChange(): number
  keep(): void
  undo(): void
}

export function createJournal(plan: Plan): Journal {
  const { next, previous, cost } = plan
  const isTouched = new Uint8Array(cost.length)
  const oldNext = new Int32Array(next.length)
  const oldWindow = new Int32Array(next.length)
  const vehicles: number[] = []
  let oldCost = 0

  function keep(): void {
    while (vehicles.length > 0) isTouched[vehicles.pop()!] = 0
    oldCost = 0
  }

  return {
    keep,
    touched: (vehicle) => isTouched[vehicle] === 1,
    costChange: () => vehicles.reduce((sum, vehicle) => sum + cost[vehicle]!, 0) - oldCost,

    touch(vehicle) {
      if (isTouched[vehicle]) return
      isTouched[vehicle] = 1
      vehicles.push(vehicle)
      oldCost += cost[vehicle]!
      const start = startOf(plan, vehicle)
      for (let node = start; node !== start + 1; node = next[node]!) {
        oldNext[node] = next[node]!
        oldWindow[node] = plan.window[node]!
      }
    },

    undo() {
      for (const vehicle of vehicles) clearRoute(plan, vehicle)
      for (const vehicle of vehicles) {
        const start = startOf(plan, vehicle)
        for (let job = oldNext[start]!; job !== start + 1; job = oldNext[job]!) {
          link(plan, job, previous[start + 1]!, oldWindow[job]!)
        }
        refreshRoute(plan, vehicle)
      }
      keep()
    },
  }
}
