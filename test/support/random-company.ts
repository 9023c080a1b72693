import { day, key, WEEK } from './schedule.ts'

export const DAYS = 4

/** A company whose tasks and resources mix every constraint. The same seed gives the same one. */
export function randomCompany(seed, scale = 1) {
  let state = seed * 7919 + 13
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  const int = (min, max) => min + Math.floor(random() * (max - min + 1))
  const pick = (list) => list[int(0, list.length - 1)]
  const maybe = (chance, fields) => (random() < chance ? fields() : {})
  const point = () => ({ latitude: 50 + random() / 5, longitude: 8 + random() / 4 })
  const time = (offset, minutes) => new Date(Date.parse(day(offset)) + minutes * 60_000).toISOString()
  const names = Array.from({ length: 5 * scale }, (_, index) => `r${index}`)

  const resources = names.map((name) => ({
    externalId: name,
    name,
    territories: pick([['north'], ['north'], ['north', 'south']]),
    skills: ['gas', 'water', 'trainee'].filter(() => random() < 0.6),
    timeZone: 'UTC',
    start: point(),
    ...maybe(0.3, () => ({ end: point() })),
    workPatterns: pick([
      [{ weekdays: WEEK, from: '08:00', to: '16:00', breaks: [{ from: '11:30', to: '13:30', minutes: 45 }] }],
      [
        {
          weekdays: WEEK,
          from: '07:00',
          to: '17:00',
          breaks: [
            { from: '09:00', to: '10:00', minutes: 15 },
            { from: '12:00', to: '13:00', minutes: 30 },
          ],
        },
      ],
      [
        { weekdays: WEEK, from: '09:00', to: '15:00' },
        { weekdays: ['TUESDAY'], from: '18:00', to: '23:00', standby: true },
      ],
      [{ weekdays: WEEK, from: '14:00', to: '02:00' }],
    ]),
    ...maybe(0.5, () => ({ maxWorkingMinutes: int(240, 480) })),
    ...maybe(0.5, () => ({ maxWeight: int(10, 30), maxVolume: int(5, 15) })),
    ...maybe(0.3, () => ({ costPerHour: int(10, 60), costPerKm: 1, costPerTrip: 5 })),
    ...maybe(0.3, () => ({ holidayCalendarId: 'own' })),
  }))

  const absences = [0, 1, 2].map(() => {
    const [offset, from] = [int(0, DAYS - 1), int(6, 15) * 60]
    return { resource: key(pick(names)), from: time(offset, from), to: time(offset, from + pick([60, 120, 1440])) }
  })

  function task(name) {
    const [offset, from] = [int(0, DAYS - 1), int(7, 16) * 60]
    return {
      externalId: name,
      name,
      territory: random() < 0.9 ? 'north' : 'south',
      geocode: point(),
      estimatedDuration: pick([0, 20, 30, 45, 60, 90, 150]),
      earliest: time(offset, from),
      latest: time(offset, from + pick([0, 60, 240, 1440, 4000])),
      acceptBeyondLatest: random() < 0.3,
      weight: int(0, 6),
      volume: int(0, 3),
      priority: pick([0, 0, 0, 5]),
      ...maybe(0.4, () => ({ skill: pick(['gas', 'gas || water', 'water && !trainee', '*']) })),
      ...maybe(0.3, () => ({
        openingHours: [
          { weekdays: WEEK.slice(0, 3), from: '08:00', to: '12:00' },
          { weekdays: WEEK, from: '13:00', to: '17:30' },
        ],
      })),
      ...maybe(0.15, () => ({ timeZoneOpeningHours: '+02:00' })),
      ...maybe(0.15, () => ({ holidayCalendarId: 'own' })),
      ...maybe(0.1, () => ({ roundEarliestLatest: true })),
      ...maybe(0.07, () => ({ fixed: time(offset, from) })),
      ...maybe(0.07, () => ({ requiredResource: key(pick(names)) })),
      ...maybe(0.2, () => ({ preferredResource: key(pick(names)), backupResource: key(pick(names)) })),
      ...maybe(0.07, () => ({ floating: true })),
      ...maybe(0.1, () => ({ parkingGeocode: { latitude: 0, longitude: 0 } })),
      ...maybe(0.04, () => ({ standby: true })),
      ...maybe(0.1, () => ({ requiresParts: true, partsDelivered: pick([true, false, null]) })),
    }
  }

  const tasks = Array.from({ length: 56 * scale }, (_, index) => task(`t${index}`))
  for (const each of tasks)
    if (each.parkingGeocode) each.parkingGeocode = { ...each.geocode, latitude: each.geocode.latitude + 0.004 }
  const roomy = {
    earliest: time(0, 0),
    latest: time(DAYS, 0),
    fixed: undefined,
    standby: false,
    territory: 'north',
    requiredResource: undefined,
  }
  const join = (indexes, fields) => indexes.forEach((index, order) => Object.assign(tasks[index], roomy, fields(order)))
  join([0, 1, 2], () => ({ taskGroupId: 'block' }))
  for (const crew of [
    [3, 4],
    [5, 6, 7],
  ])
    join(crew, (order) => ({ taskGroupId: `crew${crew[0]}`, subGroup: `${order}`, estimatedDuration: 60 }))
  join([8, 9], () => ({ taskGroupId: 'offset', groupOffset: 2, groupOffsetMargin: seed % 2 }))
  join([10, 11, 12], (order) => ({ dependsOn: order > 0 ? [key(`t${9 + order}`)] : [] }))
  join([13], () => ({ dependsOn: [key('t3'), key('t20')] }))

  const settings = {
    speedKmh: 50,
    detourFactor: 1.2,
    acceptBeyondLatestDays: pick([0, 1]),
    balanceWork: seed % 3 === 0,
    costPerLateDay: 40,
  }
  const calendar = { externalId: 'own', name: 'Own', days: [{ date: day(int(0, DAYS - 1)), name: 'Off' }] }
  return { settings, calendar, resources, absences, tasks, int, pick, time }
}
