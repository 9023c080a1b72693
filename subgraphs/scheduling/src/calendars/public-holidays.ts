import { addDays } from '@fieldgraph/platform'
import type Holidays from 'date-holidays'
import { LRUCache } from 'lru-cache'
import { DAY_MS } from './wall-clock.ts'

export type Holiday = { date: string; name: string }

export interface PublicHolidays {
  /** A country, as in `DE`, with a state and a region where it has them: `DE-BY`, `DE-BY-A`. */
  isRegion(code: string): boolean
  of(region: string, year: number): Holiday[]
}

function create(Library: typeof Holidays): PublicHolidays {
  const index = new Library()
  const years = new LRUCache<string, Holiday[]>({
    max: 1000,
    memoMethod(key) {
      const [year, country, state, region] = key.split('-')
      const rules = new Library({ country: country!, state, region }, { timezone: 'UTC', types: ['public'] })
      // A holiday may last several days. One of less than half a day leaves its day a working day.
      return rules.getHolidays(Number(year)).flatMap(({ date, start, end, name }) =>
        Array.from({ length: Math.round((+end - +start - 1) / DAY_MS) }, (_, day) => ({
          date: addDays(date.slice(0, 10), day),
          name,
        })),
      )
    },
  })
  const has = (names: Record<string, string> | undefined, code: string): boolean => Object.hasOwn(names ?? {}, code)
  return {
    isRegion(code) {
      const [country = '', state, region, ...more] = code.split('-')
      if (more.length > 0 || !has(index.getCountries(), country)) return false
      if (state === undefined) return true
      return (
        has(index.getStates(country), state) && (region === undefined || has(index.getRegions(country, state), region))
      )
    },
    of: (region, year) => years.memo(`${year}-${region}`),
  }
}

let loaded: Promise<PublicHolidays> | undefined

/** The rules of all countries take 0.2 s to load, so they wait until a company names a calendar. */
export function publicHolidays(): Promise<PublicHolidays> {
  return (loaded ??= import('date-holidays').then((library) => create(library.default)))
}
