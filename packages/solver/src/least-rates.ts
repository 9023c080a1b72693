import type { Problem } from './problem.ts'

/** What no vehicle undercuts. The rate per distance includes the time that driving takes, where that is known. */
export function leastRates({ vehicles, travel }: Problem): { perDistance: number; perTime: number } {
  const perTime = vehicles.reduce((least, { costPerTime }) => Math.min(least, costPerTime), Infinity)
  const perDistance = vehicles.reduce((least, { costPerDistance }) => Math.min(least, costPerDistance), Infinity)
  // By road, a longer way can be the quicker one.
  const pace = travel.kind === 'plane' ? 1 : travel.roads ? 0 : 3600 / travel.speedKmh
  // Above zero, so that it can divide.
  return { perDistance: Math.max(perDistance + pace * perTime, 1e-100), perTime }
}
