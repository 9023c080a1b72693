import { shown, ValueFault } from '../fault.ts'
import type { Conventions } from './conventions.ts'

const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/
const WITH_UNITS =
  /^(?:(\d{1,3}(?:[.,]\d{1,2})?)\s?(?:h|hrs?|hours?|std)\.?)?\s?(?:(\d{1,6})\s?(?:m|mins?|minute[ns]?)\.?)?$/i
const ISO = /^PT(?=\d)(?:(\d{1,3})H)?(?:(\d{1,6})M)?(?:(\d{1,8})S)?$/i
/** From here on, `45:00` is as likely to be minutes and seconds. */
const UNLIKELY_HOURS = 10

/** A length of time that is written with its units, or as a clock shows it. Undefined for any other text. */
export function readMinutes(text: string, conventions: Conventions): number | undefined {
  const clock = CLOCK.exec(text)
  const [match, hours = '0', minutes = '0', seconds] = clock ?? WITH_UNITS.exec(text) ?? ISO.exec(text) ?? []
  if (!match?.trim()) return undefined
  if (clock && seconds === undefined) {
    if (Number(hours) >= UNLIKELY_HOURS)
      throw new ValueFault(
        'AMBIGUOUS_TIME',
        `is ${shown(text)}, which could begin with hours or with minutes. Write ${text}:00 for hours, or give it in minutes`,
      )
    conventions.note('Durations such as 1:30 were read as hours and minutes.')
  }
  const total = Math.round(Number(hours.replace(',', '.')) * 3600) + Number(minutes) * 60 + Number(seconds ?? 0)
  if (total % 60 === 0) return total / 60
  throw new ValueFault('INVALID_NUMBER', `must be whole minutes, not ${shown(text)}`)
}
