import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { fleet, task, van } from '../support/schedule.ts'
import { nominatim } from '../support/stand-ins.ts'

const row = (country, code, place, latitude, longitude) =>
  [country, code, place, 'State', '01', '', '', '', '', latitude, longitude, '4'].join('\t')
const TABLE = [
  row('DE', '01067', 'Altstadt', 0, 0.1),
  row('DE', '01067', 'Friedrichstadt', 0, 0.2),
  row('FR', '01067', 'Ville', 5, 5),
  row('NL', '1012', 'Centrum', 1, 1),
  row('GB', 'SW1A', 'Westminster', 2, 2),
].join('\n')

const load = (company, table, replace) =>
  company.ask(
    `mutation ($table: String!, $replace: Boolean) { loadPostalCodes(table: $table, replace: $replace) { loadedCount locatedCount ${ERRORS} } }`,
    { table, replace },
  )
const addressed = (name, fields) => task(name, { geocode: undefined, ...fields })
const places = async (company) =>
  (await company.ask('{ tasks { nodes { geocodeStatus geocode { longitude } } } }')).nodes.map(
    ({ geocodeStatus, geocode }) => geocode?.longitude ?? geocodeStatus,
  )

test('a postal code places a task, and one that cannot be placed is kept and says why', async () => {
  const company = await fleet(
    [van('v')],
    [
      addressed('both', { postalCode: '01067', country: 'de' }),
      addressed('one', { postalCode: '01067', country: 'DE', city: 'altstadt' }),
      addressed('no country', { postalCode: '01067' }),
      addressed('Dutch', { postalCode: '1012ab' }),
      addressed('British', { postalCode: 'SW1A 1AA', country: 'GB' }),
      addressed('unknown', { postalCode: '1067', country: 'DE' }),
      addressed('blank'),
      task('given', { postalCode: '01067', geocode: { latitude: 0, longitude: 0.5 } }),
    ],
  )
  expect(await load(company, `\uFEFF${TABLE}\r\n\r\n`)).toEqual({ loadedCount: 5, locatedCount: 4, userErrors: [] })
  expect(await places(company)).toEqual([0.15, 0.1, 'AMBIGUOUS', 1, 2, 'NOT_FOUND', 'NO_ADDRESS', 0.5])
  expect(await company.plan()).toMatchObject({ 'no country': 'NO_LOCATION', unknown: 'NO_LOCATION' })

  await company.settings({ defaultCountry: 'FR' })
  await load(company, row('DE', '99999', 'Else', 0, 0.3), true)
  await company.store('Task', [
    { externalId: 'one', postalCode: '99999' },
    { externalId: 'given', geocode: null },
    addressed('removed', { postalCode: '01067', country: 'DE' }),
  ])
  expect(await places(company)).toEqual([0.15, 0.3, 5, 1, 2, 'NOT_FOUND', 'NO_ADDRESS', 5, 'NOT_FOUND'])
})

test('a table with bad lines is refused whole, by line', async () => {
  const company = await fleet([], [addressed('t', { postalCode: '1012' })])
  const refused = await load(company, `${TABLE}\nDE,01067,Commas\n${row('DE', '1', 'North', 91, 0)}`)
  expect(faults(refused)).toEqual(['INVALID_ROW table.6', 'INVALID_ROW table.7'])
  expect(refused.userErrors[1].message).toBe('Line 7 must have a latitude in column 10, not "91".')
  await company.store('Task', [addressed('u', { postalCode: '1012' })])
  expect(await places(company)).toEqual(['NOT_FOUND', 'NOT_FOUND'])
})

const street = (number, fields) =>
  addressed(`t${number}`, { street: `Main Street ${number}`, city: 'Equator', country: 'EC', ...fields })

test('a service places the others, once each and within a rate limit that companies share', async () => {
  const service = await nominatim()
  const [company, other] = [await fleet([van('v')]), await fleet([])]
  for (const each of [company, other]) await each.settings({ geocoderUrl: service.url, geocoderRequestsPerSecond: 5 })
  const rows = [
    street(10, { planAutomatically: true }),
    street(20),
    { ...street(20), externalId: 'same' },
    street(30, { city: 'Atlantis' }),
  ]
  const [stored] = await Promise.all([
    company.store('Task', rows, { select: 'geocodeStatus' }),
    other.store('Task', [street(40), street(50)]),
  ])
  expect(stored[0]).toEqual({ geocodeStatus: 'PENDING' })
  await expect.poll(() => places(company)).toEqual([0.1, 0.2, 0.2, 'NOT_FOUND'])
  await expect.poll(() => places(other)).toEqual([0.4, 0.5])
  await expect.poll(() => company.board()).toEqual(['v: t10@08:11'])

  const again = await company.store(
    'Task',
    [
      { ...street(20), externalId: 'later' },
      { ...rows[3], externalId: 'lost' },
    ],
    { select: 'geocodeStatus' },
  )
  expect(again).toEqual([{ geocodeStatus: 'SERVICE' }, { geocodeStatus: 'NOT_FOUND' }])
  expect(service.requests).toHaveLength(5)
  expect(service.requests[0]).toMatchObject({ countrycodes: 'ec', agent: 'Fieldgraph' })
  const gaps = service.requests.slice(1).map(({ at }, index) => at - service.requests[index].at)
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(195)
})

test('an address waits while the service refuses, and is placed once it answers', async () => {
  const service = await nominatim()
  service.failures = 1
  const company = await fleet([], [street(10)])
  await company.settings({ geocoderUrl: service.url, geocoderRequestsPerSecond: 100 })
  expect(await places(company)).toEqual(['PENDING'])
  await expect.poll(() => places(company)).toEqual([0.1])
  expect(service.requests).toHaveLength(2)
})
