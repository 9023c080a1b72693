import type { Resource, Task } from '../database.ts'
import type { Reason } from './reason.ts'

/** Whole millionths, so that 0.1 and 0.2 fit into 0.3. */
export const UNITS = 1e6

export const LOADS = [
  { code: 'OVERWEIGHT', measure: 'weight', limit: 'maxWeight' },
  { code: 'OVER_VOLUME', measure: 'volume', limit: 'maxVolume' },
] as const

export type Load = (typeof LOADS)[number]

export function loadOf(tasks: readonly Task[], measure: Load['measure']): number {
  return tasks.reduce((sum, task) => sum + Math.round((task[measure] ?? 0) * UNITS), 0)
}

/** What a resource can carry besides these tasks. Negative where they are too much. */
export function roomLeft(resource: Resource, tasks: readonly Task[], { measure, limit }: Load): number {
  return Math.round((resource[limit] ?? Infinity) * UNITS) - loadOf(tasks, measure)
}

export function judgeLoad(resource: Resource, tasks: readonly Task[]): Reason[] {
  return LOADS.filter((load) => roomLeft(resource, tasks, load) < 0).map(({ code, measure, limit }) => ({
    code,
    message: `The trip's ${measure} would exceed the ${resource[limit]} that ${resource.name} can carry.`,
  }))
}
