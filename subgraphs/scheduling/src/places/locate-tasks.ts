import { groupBy, type Revision } from '@fieldgraph/platform'
import type { Geocode } from '@fieldgraph/solver'
import { DAY_MS } from '../calendars/wall-clock.ts'
import type { PostalCode, Task, Tx } from '../database.ts'
import { loadSettings } from '../settings/settings.ts'
import type { GeocodeStatus } from './geocode-status.ts'
import { toGeocode } from './geocode.ts'
import { normaliseCode } from './geonames.ts'
import { requestKey, searchUrl } from './nominatim.ts'

/** An address that the service did not know is asked for again after this long. */
const MISS_TTL_MS = 30 * DAY_MS

const ADDRESS = ['street', 'postalCode', 'city', 'province', 'country', 'floating', 'geocodeStatus'] as const

export function hasNewAddress({ before, after }: Revision<Task>): boolean {
  return after.geocodeStatus !== 'GIVEN' && (!before || ADDRESS.some((name) => before[name] !== after[name]))
}

/** For some countries GeoNames has only the first part of a code: `SW1A` of `SW1A 1AA`, `1012` of `1012 AB`. */
function codesOf({ postalCode }: Task): string[] {
  const whole = postalCode?.trim() ?? ''
  const firstPart =
    /^(\w{3,})[\s-]/.exec(whole) ?? /^(\d{4})[a-z]{2}$/i.exec(whole) ?? /^(\w{2,4}?)\s?\d[a-z][a-z\d]$/i.exec(whole)
  return [whole, firstPart?.[1] ?? ''].map(normaliseCode).filter(Boolean)
}

const namesEqual = new Intl.Collator('und', { sensitivity: 'base', ignorePunctuation: true }).compare

function fromTable(
  task: Task,
  rowsOf: Map<string, PostalCode[]>,
  defaultCountry: string | null,
): Geocode | 'AMBIGUOUS' | undefined {
  const named = task.country?.trim().toUpperCase()
  for (const code of codesOf(task)) {
    let rows = rowsOf.get(code) ?? []
    const narrow = (test: (row: PostalCode) => boolean): void =>
      void (rows = rows.some(test) ? rows.filter(test) : rows)
    if (named?.length === 2) rows = rows.filter(({ country }) => country === named)
    else narrow(({ country }) => country === defaultCountry)
    narrow(({ place }) => namesEqual(place, task.city ?? '') === 0)
    if (rows.length === 0) continue
    if (rows.some(({ country }) => country !== rows[0]!.country)) return 'AMBIGUOUS'
    const mean = (axis: keyof Geocode): number =>
      Math.round((1e6 * rows.reduce((sum, row) => sum + row[axis], 0)) / rows.length) / 1e6
    return { latitude: mean('latitude'), longitude: mean('longitude') }
  }
  return undefined
}

/** Sets the geocode of tasks from their addresses: by the postal code table, or else by what the service has said. */
export async function locateTasks(tx: Tx, tasks: Task[]): Promise<void> {
  if (tasks.length === 0) return
  const settings = await loadSettings(tx)
  const rows = await tx.postalCode.findMany({ where: { code: { in: [...new Set(tasks.flatMap(codesOf))] } } })
  const rowsOf = groupBy(rows, ({ code }) => code)
  const requests = tasks.map((task) => searchUrl(settings, task)).map((url) => url && requestKey(url))
  const answers = await tx.geocoderAnswer.findMany({
    where: {
      request: { in: [...new Set(requests.flatMap((request) => request ?? []))] },
      OR: [{ latitude: { not: null } }, { askedAt: { gt: new Date(Date.now() - MISS_TTL_MS) } }],
    },
  })
  const answered = new Map(answers.map(({ request, latitude, longitude }) => [request, toGeocode(latitude, longitude)]))

  tasks.forEach((task, index) => {
    const set = (geocodeStatus: GeocodeStatus, geocode?: Geocode): void =>
      void Object.assign(task, { latitude: null, longitude: null, ...geocode, geocodeStatus })
    const listed = fromTable(task, rowsOf, settings.defaultCountry)
    const request = requests[index]
    const answer = request ? answered.get(request) : null
    if (listed === 'AMBIGUOUS') set(listed)
    else if (listed) set('POSTAL_CODE', listed)
    else if (answer) set('SERVICE', answer)
    else if (answer === undefined && !task.floating) set('PENDING')
    else set(task.postalCode?.trim() || task.city?.trim() ? 'NOT_FOUND' : 'NO_ADDRESS')
  })
}
