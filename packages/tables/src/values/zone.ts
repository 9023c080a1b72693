import { Temporal } from 'temporal-polyfill'
import { DAY_MS } from './date.ts'

/** Returns the instants at which a zone's clocks show a time: none where they skip it, and two where they go back. */
export function instantFinder(timeZone: string): (wall: number) => number[] {
  const offsetAt = (instant: number): number =>
    new Temporal.ZonedDateTime(BigInt(instant) * 1_000_000n, timeZone).offsetNanoseconds / 1e6
  const offsetsByDay = new Map<number, number[]>()
  return (wall) => {
    const day = Math.floor(wall / DAY_MS)
    if (!offsetsByDay.has(day))
      offsetsByDay.set(day, [...new Set([offsetAt((day - 1) * DAY_MS), offsetAt((day + 2) * DAY_MS)])])
    const offsets = offsetsByDay.get(day)!
    return offsets
      .filter((offset) => offsets.length === 1 || offsetAt(wall - offset) === offset)
      .map((offset) => wall - offset)
  }
}
