import { check, fetchExported, field, type Input, type Layout, type Outcome } from '@fieldgraph/platform'
import { writeSchedule } from '../database.ts'
import { normaliseCode, type PostalRow } from '../places/geonames.ts'
import { locateAgain } from '../places/locate-again.ts'
import { savePostalCodes } from '../places/save-postal-codes.ts'
import type { SchedulingTransfer } from './fields.ts'

const [text, number] = [{ kind: 'text' }, { kind: 'number' }] as const

const LAYOUT: Layout = {
  element: 'PostalCode',
  fields: { country: text, postalCode: text, place: text, latitude: number, longitude: number },
  aliases: { code: 'postalCode', countryCode: 'country', city: 'place', placeName: 'place' },
  // GeoNames.
  headerless: ['country', 'postalCode', 'place', '-', '-', '-', '-', '-', '-', 'latitude', 'longitude'],
}

const schema = field.geocode.extend({
  country: field
    .text()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/, 'must be a code like DE'),
  postalCode: field.text().transform(normaliseCode).pipe(field.label(20)),
  place: field.withDefault(field.text(), ''),
})

function readRow(input: Input): PostalRow | Outcome {
  // GeoNames lists a few codes whose position it does not know.
  if (input.latitude === null && input.longitude === null) return { action: 'UNCHANGED' }
  const checked = check(schema, input)
  if (checked.errors) return { action: 'REFUSED', errors: checked.errors }
  const { postalCode: code, ...rest } = checked.value
  return { code, ...rest }
}

export const postalCodeTransfer: SchedulingTransfer = {
  exportScope: 'settings:read',
  layout: () => LAYOUT,
  // GeoNames lists a place once for each district that it lies in.
  keyOf: ({ country, postalCode, place }) => `${country} ${postalCode} ${place ?? ''}`,
  skipsRepeats: true,
  async write({ context }, inputs) {
    const read = inputs.map(readRow)
    const actionOf = await writeSchedule(context, (writer) =>
      savePostalCodes(
        writer,
        read.filter((each) => 'code' in each),
      ),
    )
    return read.map((each) => ('code' in each ? { action: actionOf(each) } : each))
  },
  finish: ({ context }) => writeSchedule(context, locateAgain),
  filter: () => ({ country: text }),
  async *read({ tx }, filter, since) {
    const country = (filter.country as string | undefined)?.toUpperCase() ?? null
    await tx.$executeRaw`
      DECLARE exported NO SCROLL CURSOR FOR
      SELECT country, code AS "postalCode", place, latitude, longitude FROM scheduling.postal_code
      WHERE country = coalesce(${country}, country) AND (${since === undefined} OR country IN (
        SELECT state ->> 'country' FROM platform.change WHERE log = 'scheduling' AND position > ${since ?? 0} AND entity = 'PostalCodes'))
      ORDER BY country, code, place`
    yield* fetchExported<object>(tx)
  },
}
