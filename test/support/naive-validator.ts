// Judges trips by the manual, from what was uploaded. It shares no code with the product, and knows only UTC and offsets.
import { WEEK } from './schedule.ts'

const MINUTE = 60_000
const DAY = 1440 * MINUTE
const ms = Date.parse
const clock = (time) => (Number(time.slice(0, 2)) * 60 + Number(time.slice(3))) * MINUTE
const dateOf = (time) => new Date(time).toISOString().slice(0, 10)
const weekdayOf = (time) => WEEK[(new Date(time).getUTCDay() + 6) % 7]
const overlap = (a, b) => Math.max(0, Math.min(a.to, b.to) - Math.max(a.from, b.from))

function crowKm(a, b) {
  const [p, q, turn] = [a.latitude, b.latitude, a.longitude - b.longitude].map((degrees) => (degrees * Math.PI) / 180)
  return (
    2 * 6371 * Math.asin(Math.sqrt(Math.sin((p - q) / 2) ** 2 + Math.cos(p) * Math.cos(q) * Math.sin(turn / 2) ** 2))
  )
}

/** A place is `{ geocode, parkingGeocode }`. */
function leg(from, to, { speedKmh, detourFactor }) {
  if (from === to) return { km: 0, ms: 0 }
  const walk = [from, to].reduce(
    (sum, place) => sum + (place.parkingGeocode ? crowKm(place.geocode, place.parkingGeocode) : 0),
    0,
  )
  const drive = crowKm(from.parkingGeocode ?? from.geocode, to.parkingGeocode ?? to.geocode) * detourFactor
  return { km: walk + drive, ms: (walk / 5 + drive / speedKmh) * 60 * MINUTE }
}

function dueOf(task) {
  if (task.fixed) return { from: ms(task.fixed), to: ms(task.fixed) }
  const offset = clock(task.timeZoneOpeningHours?.slice(1) ?? '00:00')
  const midnight = (time) => Math.floor((ms(time) + offset) / DAY) * DAY - offset
  return task.roundEarliestLatest
    ? { from: midnight(task.earliest), to: midnight(task.latest) + DAY - 1000 }
    : { from: ms(task.earliest), to: ms(task.latest) }
}

function stopFaults({ settings, calendar }, { task, from, to }, resource, pattern, date) {
  const has = (skill) => resource.skills.includes(skill)
  const qualifies = {
    gas: has('gas'),
    'gas || water': has('gas') || has('water'),
    'water && !trainee': has('water') && !has('trainee'),
  }
  const offset = clock(task.timeZoneOpeningHours?.slice(1) ?? '00:00')
  const [local, due] = [{ from: from + offset, to: to + offset }, dueOf(task)]
  const midnight = Math.floor(local.from / DAY) * DAY
  const isOpen = (hours) =>
    hours.weekdays.includes(weekdayOf(midnight)) &&
    midnight + clock(hours.from) <= local.from &&
    local.to <= midnight + clock(hours.to)
  const isOff = (time) => calendar.days.some((holiday) => holiday.date === dateOf(time))
  const onStandby = resource.workPatterns.some((each) => each.standby && each.weekdays.includes(weekdayOf(ms(date))))
  return {
    duration: to - from !== task.estimatedDuration * MINUTE,
    territory: !resource.territories.includes(task.territory),
    skill: qualifies[task.skill] === false,
    required: task.requiredResource && task.requiredResource.externalId !== resource.externalId,
    standby: task.standby ? !onStandby : pattern.standby,
    parts: task.requiresParts && task.partsDelivered === false,
    window:
      from < due.from ||
      from > due.to + (task.acceptBeyondLatest && !task.fixed ? settings.acceptBeyondLatestDays * DAY : 0),
    appointment: task.appointment && (from < ms(task.appointment.from) || from > ms(task.appointment.to)),
    opening: !task.fixed && task.openingHours && !task.openingHours.some(isOpen),
    holiday: !task.fixed && task.holidayCalendarId && (isOff(local.from) || isOff(Math.max(local.from, local.to - 1))),
  }
}

const failed = (subject, checks) =>
  Object.keys(checks)
    .filter((name) => checks[name])
    .map((name) => `${subject}: ${name}`)

function judgeTrip(company, { resource, date, stops, breaks, ...trip }) {
  const { settings, absences, calendar } = company
  const midnight = ms(date)
  const shiftOf = ({ from, to }) => ({
    from: midnight + clock(from),
    to: midnight + clock(to) + (to <= from ? DAY : 0),
  })
  const pattern = resource.workPatterns.find(
    (each) =>
      each.weekdays.includes(weekdayOf(midnight)) && shiftOf(each).from <= trip.from && trip.to <= shiftOf(each).to,
  )
  const subject = `${resource.externalId} on ${date}`
  if (!pattern) return { faults: [`${subject}: in no shift`], cost: 0 }

  const away = absences
    .filter((each) => each.resource.externalId === resource.externalId)
    .map((each) => ({ from: ms(each.from), to: ms(each.to) }))
  const idle = (span) => {
    let count = 0
    for (let time = span.from; time < span.to; time += 1000)
      if ([...away, ...breaks].some(({ from, to }) => from <= time && time < to)) count += 1000
    return count
  }
  const home = { geocode: resource.start }
  let [here, free, km, rushed] = [home, trip.from, 0, false]
  for (const stop of [
    ...stops,
    { task: resource.end ? { geocode: resource.end } : home, from: trip.to, to: trip.to },
  ]) {
    const way = leg(here, stop.task.floating ? here : (here = stop.task), settings)
    km += way.km
    if (stop.from - free - idle({ from: free, to: stop.from }) < way.ms - 200) rushed = true
    free = stop.to
  }
  const hasBreak = ({ from, to, minutes }) => {
    const window = { from: midnight + clock(from), to: midnight + clock(to) }
    const off = [...breaks, ...away, { from: 0, to: trip.from }, { from: trip.to, to: Infinity }]
    // What absences leave of a window can be too short for the break, which then lapses.
    return (
      off.some((span) => overlap(span, window) >= minutes * MINUTE) || away.some((span) => overlap(span, window) > 0)
    )
  }
  const sum = (name) => stops.reduce((total, { task }) => total + (task[name] ?? 0), 0)
  const faults = [
    ...stops.flatMap((stop) =>
      failed(stop.task.externalId, {
        ...stopFaults(company, stop, resource, pattern, date),
        interrupted: idle(stop) > 0,
      }),
    ),
    ...failed(subject, {
      rushed,
      distance: Math.abs(km - trip.distanceKm) > 0.002 * (stops.length + 1),
      holiday: resource.holidayCalendarId && calendar.days.some((holiday) => holiday.date === date),
      break: !(pattern.breaks ?? []).every(hasBreak),
      workingTime: trip.to - trip.from - idle(trip) > (resource.maxWorkingMinutes ?? Infinity) * MINUTE,
      weight: sum('weight') > (resource.maxWeight ?? Infinity),
      volume: sum('volume') > (resource.maxVolume ?? Infinity),
    }),
  ]

  let cost =
    (resource.costPerTrip ?? 20) +
    trip.distanceKm * (resource.costPerKm ?? 0.5) +
    ((trip.to - trip.from) / 60 / MINUTE) * (resource.costPerHour ?? 30)
  for (const { task, from } of stops) {
    cost += Math.max(0, Math.ceil((from - dueOf(task).to) / DAY)) * settings.costPerLateDay
    const is = (named) => named.externalId === resource.externalId
    if (task.preferredResource && !is(task.preferredResource)) cost += is(task.backupResource) ? 0.01 : 50
  }
  return { faults, cost }
}

function tieFaults({ tasks }, trips) {
  const at = new Map(
    trips.flatMap(({ stops, resource, date }) =>
      stops.map((stop) => [stop.task.externalId, { ...stop, resource, date }]),
    ),
  )
  return tasks.flatMap((task) => {
    const own = at.get(task.externalId)
    if (!own) return []
    const group = tasks.filter((other) => task.taskGroupId && other.taskGroupId === task.taskGroupId)
    const others = group.filter((other) => other !== task).map((other) => at.get(other.externalId))
    const follows = task.groupOffset && group[1] === task
    return failed(task.externalId, {
      dependency: task.dependsOn?.some(({ externalId }) => !(at.get(externalId)?.to <= own.from)),
      crew: task.subGroup && others.some((mate) => mate?.from !== own.from || mate.resource === own.resource),
      offset:
        follows && !(Math.abs((ms(own.date) - ms(others[0]?.date)) / DAY - task.groupOffset) <= task.groupOffsetMargin),
    })
  })
}

/** Everything that is wrong with the trips, as the API lists them, and what they cost. */
export function validate(company, listed) {
  const named = (rows, { externalId }) => rows.find((row) => row.externalId === externalId)
  const trips = listed.map((trip) => ({
    ...trip,
    from: ms(trip.start),
    to: ms(trip.end),
    resource: named(company.resources, trip.resource),
    breaks: trip.breaks.map(({ from, to }) => ({ from: ms(from), to: ms(to) })),
    stops: trip.stops.map(({ task, start, end }) => ({
      task: named(company.tasks, task),
      from: ms(start),
      to: ms(end),
    })),
  }))
  const judged = trips.map((trip) => judgeTrip(company, trip))
  const twice = trips.filter((trip) =>
    trips.some((other) => other !== trip && other.resource === trip.resource && overlap(trip, other) > 0),
  )
  const inBlock = (stop) => stop?.task.taskGroupId === 'block'
  const runs = trips.flatMap(({ stops }) =>
    stops.filter((stop, index) => inBlock(stop) && !inBlock(stops[index - 1])),
  ).length
  return {
    faults: [
      ...judged.flatMap(({ faults }) => faults),
      ...tieFaults(company, trips),
      ...twice.map(({ id }) => `${id}: overlaps another trip`),
    ],
    cost: judged.reduce((sum, { cost }) => sum + cost, 1000 * Math.max(0, runs - 1)),
  }
}
