import { useMemo, useState } from 'react'
import type { CompanyQuery } from '../api/generated.ts'
import { addDays, dateOf, DAY, zoneOf, type Wall, type Zone } from './time.ts'

export type Territory = NonNullable<CompanyQuery['territories']>[number]

/** What the user has chosen to look at. It is kept in the address, so that it can be bookmarked. */
export interface Choice {
  /** Null follows the calendar, as a wall display should. */
  date: string | null
  span: 'day' | 'week'
  /** Null is all, which needs them to share a zone. */
  territory: string | null
}

export interface View extends Omit<Choice, 'date'> {
  date: string
  zone: Zone
  from: string
  to: string
  start: Wall
  end: Wall
}

export const shareAZone = (territories: Territory[]): boolean =>
  new Set(territories.map(({ timeZone }) => timeZone)).size <= 1

function readChoice(territories: Territory[]): Choice {
  const query = new URLSearchParams(location.search)
  const date = query.get('date') ?? ''
  return {
    date: /^2\d{3}-\d\d-\d\d$/.test(date) && Date.parse(date) ? dateOf(Date.parse(date)) : null,
    span: query.get('span') === 'week' ? 'week' : 'day',
    territory:
      territories.find(({ name }) => name === query.get('territory'))?.name ??
      (shareAZone(territories) ? null : territories[0]!.name),
  }
}

export function useView(
  territories: Territory[],
  companyZone: string,
  now: number,
): [View, (change: Partial<Choice>) => void] {
  const [choice, setChoice] = useState(() => readChoice(territories))
  const { span, territory } = choice
  const zoneName = (territories.find(({ name }) => name === territory) ?? territories[0])?.timeZone ?? companyZone
  const zone = useMemo(() => zoneOf(zoneName), [zoneName])
  const date = choice.date ?? dateOf(zone.wall(now))
  const view = useMemo((): View => {
    const from = span === 'day' ? date : addDays(date, -((new Date(date).getUTCDay() + 6) % 7))
    const to = span === 'day' ? date : addDays(from, 6)
    return { date, span, territory, zone, from, to, start: Date.parse(from), end: Date.parse(to) + DAY }
  }, [date, span, territory, zone])

  function choose(change: Partial<Choice>): void {
    const next = { ...choice, ...change }
    const url = new URL(location.href)
    for (const [name, value] of Object.entries(next)) {
      if (value === null) url.searchParams.delete(name)
      else url.searchParams.set(name, value)
    }
    history.replaceState(null, '', url)
    setChoice(next)
  }
  return [view, choose]
}
