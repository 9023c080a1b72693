import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { at, fleet, key, km, task, van } from '../support/schedule.ts'

const PLAIN = {
  name: 'Dupont & Dupond',
  territory: 'north',
  status: 'IP',
  statusReason: 'Called back',
  department: 'Ward 3',
  street: 'Rue Haute 1',
  postalCode: '01000',
  city: 'Bruxelles',
  province: 'BRU',
  country: 'BE',
  floating: true,
  skill: 'gas && !(trainee || temp)',
  standby: true,
  priority: 7,
  estimatedDuration: 45,
  earliest: at('08:00'),
  latest: at('12:00'),
  fixed: at('10:00'),
  acceptBeyondLatest: false,
  roundEarliestLatest: true,
  openingHoursMon: '07:30 12:00 13:00 17:00',
  openingHoursTue: '07:30 17:00 00:00 00:00',
  openingHoursWed: '00:00 24:00 00:00 00:00',
  openingHoursThu: '08:00 09:00 22:00 02:00',
  openingHoursFri: '08:00 12:00 00:00 00:00',
  openingHoursSat: '09:00 12:00 00:00 00:00',
  openingHoursSun: '00:00 00:00 00:00 00:00',
  timeZoneOpeningHours: '+01:00',
  holidayCalendarId: 'BE',
  weight: 1.5,
  volume: 0.25,
  requiresParts: true,
  partsDelivered: false,
  taskGroupId: 'G',
  subGroup: 'A',
  groupOffset: 7,
  groupOffsetMargin: 1,
  resourcesRequired: 2,
  minimumResources: 2,
  maximumResources: 3,
  planAutomatically: true,
  reschedule: at('09:00', -1),
  assignedDateTime: at('09:40'),
  actualDateTime: at('10:05'),
  actualDuration: 50,
  amount: 3,
  contractType: 'Gold',
  taskType: 'Repair',
  processFlow: 'signature',
  remarks: 'Ring twice',
  phone: '+32 2 000 00 00',
  email: 'a@example.com; b@example.com',
  locale: 'fr_BE',
  imageURL: 'https://example.com/i.png',
  formURL: 'https://example.com/f?id=1',
  extra: '<Data partner="Dupont &amp; Dupond"/>',
  accountNumber: 'A1',
  debtorNumber: 'D1',
}
const ITEM = {
  product: 'valve',
  productCategory: 'parts',
  planned: 2,
  unitOfMeasure: 'pc',
  content: 'Valve',
  reference: 'SN1',
  subType: 'swap',
  processFlow: 'hours',
  extra: '<Data room="1"/>',
}
const NESTED = {
  geocode: km(1),
  parkingGeocode: km(2),
  appointment: { from: at('09:00'), to: at('11:00') },
  itemsPlanned: [ITEM],
  dependsOn: [key('first')],
  requiredResource: key('a'),
  preferredResource: key('b'),
  backupResource: key('c'),
  rescheduleFor: key('d'),
}
const SELECT = [
  ...Object.keys(PLAIN),
  ...Object.entries(NESTED).map(([name, value]) => `${name} { ${Object.keys([value].flat()[0]).join(' ')} }`),
].join(' ')

test('every attribute is returned as it was sent, keeps its value when omitted, and is cleared by null', async () => {
  const company = await fleet(
    ['a', 'b', 'c', 'd'].map((name) => van(name)),
    [task('first')],
  )
  const feed = company.subscribe(
    `subscription ($after: String) { scheduleChanged(after: $after) { tasks { ${SELECT} } } }`,
    { after: await company.ask('{ scheduleCursor }') },
  )
  const sent = { ...PLAIN, ...NESTED }
  expect(await company.store('Task', [{ externalId: 't', ...sent }], { select: SELECT })).toEqual([sent])
  await expect.poll(() => feed.events).toEqual([{ tasks: [sent] }])
  expect(
    await company.store('Task', [{ externalId: 't' }, { externalId: 'u', ...sent }], { select: 'version' }),
  ).toEqual([{ version: 1 }, { version: 1 }])
  expect(await company.store('Task', [{ externalId: 't', ...sent }], { select: 'version' })).toEqual([{ version: 1 }])

  const kept = ['name', 'territory', 'status', 'estimatedDuration', 'earliest', 'latest']
  const nulls = Object.fromEntries(
    Object.keys(sent)
      .filter((name) => !kept.includes(name))
      .map((name) => [name, null]),
  )
  const [cleared] = await company.store('Task', [{ externalId: 't', ...nulls }], { select: SELECT })
  const [blank] = await company.store('Task', [Object.fromEntries(kept.map((name) => [name, PLAIN[name]]))], {
    select: SELECT,
  })
  expect(cleared).toEqual(blank)
  expect(blank).toMatchObject({
    acceptBeyondLatest: true,
    amount: 1,
    minimumResources: 1,
    maximumResources: 1,
    priority: 0,
    openingHoursMon: null,
  })
  const { lastUpdate, updatedAt } = await company.read('t', 'lastUpdate updatedAt')
  expect(lastUpdate).toBe(updatedAt)
})

test('each malformed attribute is refused by name', async () => {
  const company = await fleet([van('v')])
  const cases = [
    [{ skill: 'gas && (water' }, 'INVALID_SKILL skill'],
    [{ openingHoursMon: '7:30 17:00' }, 'INVALID_OPENING_HOURS openingHoursMon'],
    [{ openingHoursTue: '08:00 13:00 12:00 17:00' }, 'INVALID_OPENING_HOURS openingHoursTue'],
    [{ openingHours: [], openingHoursFri: '08:00 12:00 00:00 00:00' }, 'CONFLICTING_FIELDS openingHoursFri'],
    [{ timeZoneOpeningHours: 'Mars/Olympus' }, 'UNKNOWN_TIME_ZONE timeZoneOpeningHours'],
    [{ holidayCalendarId: 'DE-XX' }, 'UNKNOWN_CALENDAR holidayCalendarId'],
    [{ email: 'a@example.com, b@example.com' }, 'INVALID_EMAIL email'],
    [{ locale: 'German' }, 'INVALID_LOCALE locale'],
    [{ imageURL: 'javascript:alert(1)' }, 'INVALID_URL imageURL'],
    [{ extra: '<Data partner="Dupont & Dupond"/>' }, 'INVALID_XML extra'],
    [{ extra: '<Other/>' }, 'INVALID_XML extra'],
    [{ volume: -1 }, 'OUT_OF_RANGE volume'],
    [{ minimumResources: 0 }, 'OUT_OF_RANGE minimumResources'],
    [{ minimumResources: 3, maximumResources: 2 }, 'INVALID_RANGE maximumResources'],
    [{ resourcesRequired: 4, maximumResources: 3 }, 'INVALID_RANGE resourcesRequired'],
    [{ actualDuration: 10 }, 'REQUIRED actualDateTime'],
    [{ subGroup: 'A' }, 'REQUIRED taskGroupId'],
    [{ scheduled: at('09:00') }, 'REQUIRED scheduledFor'],
    [{ scheduledFor: key('v') }, 'REQUIRED scheduled'],
    [{ requiredResource: key('nobody') }, 'NOT_FOUND requiredResource'],
  ]
  const refused = await company.upsert(
    'Task',
    cases.map(([fields], index) => task(`t${index}`, fields)),
  )
  expect(faults(refused)).toEqual(cases.map(([, fault], index) => fault.replace(' ', ` tasks.${index}.`)))
  expect(refused.userErrors[0].message).toMatch('position 14')
})

test('opening hours read the same in either form', async () => {
  const company = await fleet(
    [],
    [
      task('t', {
        openingHours: [
          { weekdays: ['MONDAY', 'FRIDAY'], from: '13:00', to: '17:00' },
          { weekdays: ['MONDAY'], from: '08:00', to: '12:00' },
        ],
      }),
    ],
  )
  await company.store('Task', [{ externalId: 't', openingHoursTue: '13:00 17:00 00:00 00:00' }])
  expect(await company.read('t', 'openingHoursMon openingHoursWed openingHours { weekdays from }')).toEqual({
    openingHoursMon: '08:00 12:00 13:00 17:00',
    openingHoursWed: null,
    openingHours: [
      { weekdays: ['MONDAY'], from: '08:00' },
      { weekdays: ['MONDAY', 'TUESDAY', 'FRIDAY'], from: '13:00' },
    ],
  })
})

test('a missing duration is estimated from the planned items, and follows the estimates', async () => {
  const company = await fleet([van('v')])
  await company.store('Estimate', [
    { externalId: 'e', product: 'valve', baseMinutes: 10, minutesPerUnit: 5 },
    { productCategory: 'parts', minutesPerUnit: 0.1 },
  ])
  const itemsPlanned = [
    { product: 'valve', productCategory: 'parts', planned: 2 },
    { product: 'seal', productCategory: 'parts', planned: 30 },
    { product: 'other' },
  ]
  await company.store('Task', [
    task('t', { estimatedDuration: undefined, itemsPlanned }),
    task('given', { itemsPlanned }),
  ])
  const durations = async () =>
    (await company.ask('{ tasks { nodes { estimatedDuration } } }')).nodes.map((node) => node.estimatedDuration)
  // 10 + 2 × 5 for the valves, and 30 × 0.1 for the seals.
  expect(await durations()).toEqual([23, 60])
  await company.plan()
  await company.store('Estimate', [{ externalId: 'e', baseMinutes: 40 }])
  expect(await durations()).toEqual([53, 60])
  const { scheduled, scheduledEnd } = await company.read('t', 'scheduled scheduledEnd')
  expect(Date.parse(scheduledEnd) - Date.parse(scheduled)).toBe(53 * 60_000)
  await company.ask('mutation { deleteEstimates(estimates: [{ externalId: "e" }]) { deletedIds } }')
  await company.store('Task', [{ externalId: 'given', estimatedDuration: null, itemsPlanned: itemsPlanned.slice(1) }])
  expect(await durations()).toEqual([4, 3])

  expect(
    faults(
      await company.upsert('Task', [task('x', { estimatedDuration: undefined, itemsPlanned: [{ product: 'other' }] })]),
    ),
  ).toEqual(['REQUIRED tasks.0.estimatedDuration'])
  expect(faults(await company.upsert('Estimate', [{ productCategory: 'parts' }, {}]))).toEqual([
    'DUPLICATE estimates.0.productCategory',
    'INVALID_VALUE estimates.1.product',
  ])
})
