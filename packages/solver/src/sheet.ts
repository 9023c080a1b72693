import { routeOf, startOf, type Plan } from './plan.ts'
import type { Workshop } from './workshop.ts'

/** A copy of routes, by node: the links, and each job's window and charge. */
export interface Sheet {
  next: Float64Array
  opens: Float64Array
  closes: Float64Array
  charge: Float64Array
}

export const SHEET_COLUMNS = 4

/** Lays a sheet over so many numbers for each node of a plan. */
export function toSheet(numbers: Float64Array): Sheet {
  const nodes = numbers.length / SHEET_COLUMNS
  const column = (index: number): Float64Array => numbers.subarray(index * nodes, (index + 1) * nodes)
  return { next: column(0), opens: column(1), closes: column(2), charge: column(3) }
}

export function writeRoute({ next, opens, closes, charge, jobCount }: Plan, sheet: Sheet, vehicle: number): void {
  const start = jobCount + 2 * vehicle
  for (let node = start; node !== start + 1; node = next[node]!) {
    sheet.next[node] = next[node]!
    sheet.opens[node] = opens[node]!
    sheet.closes[node] = closes[node]!
    sheet.charge[node] = charge[node]!
  }
}

/** Gives some vehicles the routes of their sheets. Those routes must hold no job that another vehicle keeps. */
export function readRoutes({ plan, journal }: Workshop, vehicles: number[], sheetOf: (vehicle: number) => Sheet): void {
  for (const vehicle of vehicles) for (const job of routeOf(plan, vehicle)) journal.unlink(job)
  for (const vehicle of vehicles) {
    const [sheet, start] = [sheetOf(vehicle), startOf(plan, vehicle)]
    for (let job = sheet.next[start]! | 0; job !== start + 1; job = sheet.next[job]! | 0) {
      plan.opens[job] = sheet.opens[job]!
      plan.closes[job] = sheet.closes[job]!
      plan.charge[job] = sheet.charge[job]!
      journal.link(job, plan.previous[start + 1]!)
    }
    journal.refreshRoute(vehicle)
  }
}
