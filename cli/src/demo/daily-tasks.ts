import { seededRandom } from '@fieldgraph/solver'
import { Temporal } from 'temporal-polyfill'
import { TIME_ZONE } from './berlin.ts'
import { CUSTOMERS } from './master-data.ts'

const JOBS = [
  {
    work: 'Boiler service',
    skill: 'gas',
    estimatedDuration: 60,
    weight: 5,
    processFlow: 'boiler-service',
    extra: '<Data model="Therma 24" pressure="1.5"/>',
  },
  { work: 'No hot water', skill: 'gas || heat pump', estimatedDuration: 45, weight: 10 },
  { work: 'Heat pump check', skill: 'heat pump', estimatedDuration: 75, weight: 5 },
  { work: 'Replace valves', skill: '*', estimatedDuration: 40, weight: 8 },
  { work: 'Read meters', skill: '*', estimatedDuration: 20, weight: 0 },
  { work: 'Replace storage tank', skill: '*', estimatedDuration: 120, weight: 120 },
]
const WINDOWS = [
  ['08:00', '15:00'],
  ['08:00', '15:00'],
  ['08:00', '11:30'],
  ['12:00', '15:00'],
] as const

/** The same tasks for the same day, whenever they are made. */
export function tasksOn(date: string): { latest: string }[] {
  const day = Temporal.PlainDate.from(date)
  const random = seededRandom(Number(date.replaceAll('-', '')))
  const pick = <Entry>(list: readonly Entry[]): Entry => list[Math.floor(random() * list.length)]!
  const at = (time: string): string =>
    day.toZonedDateTime({ timeZone: TIME_ZONE, plainTime: time }).toInstant().toString()
  const near = (degrees: number): number => Number((degrees + (random() - 0.5) * 0.004).toFixed(5))

  return Array.from({ length: day.dayOfWeek > 5 ? 6 : 60 }, (_, index) => {
    const [{ street, externalId, name }, { work, ...job }, [from, to]] = [pick(CUSTOMERS), pick(JOBS), pick(WINDOWS)]
    // One a week needs a skill that nobody has, to show how a run explains itself.
    const oddOne = day.dayOfWeek === 3 && index === 0 && { name: `Sweep chimney, ${name}`, skill: 'chimney' }
    return {
      externalId: `${date}-${index + 1}`,
      name: `${work}, ${name}`,
      ...job,
      ...oddOne,
      territory: street.territory,
      street: `${street.street} ${1 + Math.floor(random() * 60)}`,
      postalCode: street.postalCode,
      city: 'Berlin',
      country: 'DE',
      geocode: { latitude: near(street.latitude), longitude: near(street.longitude) },
      earliest: at(from),
      latest: at(to),
      accountNumber: externalId,
    }
  })
}
