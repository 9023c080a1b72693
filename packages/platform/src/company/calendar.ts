import { Temporal } from 'temporal-polyfill'
import type { Transaction } from '../database/transaction.ts'

export async function companyTimeZone(tx: Transaction): Promise<string> {
  const [company] = await tx.$queryRaw<{ zone: string }[]>`SELECT time_zone AS zone FROM platform.company`
  return company!.zone
}

/** The calendar day of an instant, as `2027-03-01`. */
export function dateAt(instant: Date, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(timeZone).toPlainDate().toString()
}

/** A `date` column, which Prisma gives as midnight UTC, as `2027-03-01`. */
export function isoDate(column: Date): string {
  return column.toISOString().slice(0, 10)
}

const DAY_MS = 86_400_000

export function addDays(date: string, days: number): string {
  return isoDate(new Date(Date.parse(date) + days * DAY_MS))
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS
}
