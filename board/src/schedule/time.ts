import { Temporal } from 'temporal-polyfill'

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** A time as a zone's clocks show it, counted as if that were UTC. The timeline works in these alone. */
export type Wall = number

export interface Zone {
  name: string
  wall(instant: string | number): Wall
  instant(wall: Wall): string
}

export function zoneOf(name: string): Zone {
  // No zone changes its offset inside a quarter of an hour.
  const offsets = new Map<number, number>()
  return {
    name,
    wall(instant) {
      const ms = typeof instant === 'string' ? Date.parse(instant) : instant
      const slot = Math.floor(ms / (15 * MINUTE))
      if (!offsets.has(slot))
        offsets.set(slot, new Temporal.ZonedDateTime(BigInt(ms) * 1_000_000n, name).offsetNanoseconds / 1e6)
      return ms + offsets.get(slot)!
    },
    instant: (wall) =>
      new Date(
        Temporal.PlainDateTime.from(new Date(wall).toISOString().slice(0, 19)).toZonedDateTime(name).epochMilliseconds,
      ).toISOString(),
  }
}

export const dateOf = (wall: Wall): string => new Date(wall).toISOString().slice(0, 10)
export const clockOf = (wall: Wall): string => new Date(wall).toISOString().slice(11, 16)
export const addDays = (date: string, days: number): string => dateOf(Date.parse(date) + days * DAY)

/** For an input of type `datetime-local`. */
export const inputOf = (wall: Wall): string => new Date(wall).toISOString().slice(0, 16)
export const readInput = (value: string): Wall => Date.parse(`${value}Z`)

const DAY_FORMAT = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
})

export const dayOf = (wall: Wall): string => DAY_FORMAT.format(wall).replace(',', '')
export const momentOf = (wall: Wall): string => `${dayOf(wall)} ${clockOf(wall)}`
export const spanOf = (from: Wall, to: Wall): string =>
  `${momentOf(from)}–${dateOf(from) === dateOf(to) ? clockOf(to) : momentOf(to)}`

export function durationOf(minutes: number): string {
  const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60]
  return hours === 0 ? `${rest} min` : rest === 0 ? `${hours} h` : `${hours} h ${rest} min`
}
