import type { Solution } from '../problem.ts'
import type { Instance } from './read-instance.ts'

/** `Route #k` is the route of vehicle k. Unused vehicles have no line. */
export function writeSolution({ problem, scale }: Instance, { routes, cost }: Solution): string {
  const lines = routes.flatMap((route, vehicle) =>
    route.length === 0 ? [] : [`Route #${vehicle + 1}: ${route.map(({ job }) => problem.jobs[job]!.place).join(' ')}`],
  )
  return [...lines, `Cost ${Math.round(cost) / scale}`, ''].join('\n')
}
