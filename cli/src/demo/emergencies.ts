import { STREETS, TIME_ZONE } from './berlin.ts'
import { CUSTOMERS } from './master-data.ts'

const WEEK = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY']
const FAULTS = ['Leak', 'No heating', 'Boiler fault', 'Low pressure']
const MINUTE_MS = 60_000

/** They are out around the clock, so that the board moves whenever it is opened. */
export const EMERGENCY_VANS = (['west', 'east'] as const).map((territory) => {
  const { latitude, longitude } = STREETS.find((street) => street.territory === territory)!
  return {
    externalId: `emergency-${territory}`,
    name: `Emergency ${territory}`,
    territories: [territory],
    skills: ['emergency'],
    timeZone: TIME_ZONE,
    start: { latitude, longitude },
    workPatterns: [{ weekdays: WEEK, from: '00:00', to: '24:00' }],
  }
})

const pick = <Entry>(list: Entry[]): Entry => list[Math.floor(Math.random() * list.length)]!

/** A short job that has just come in, and plans itself. */
export function emergencyCall(now: number): object {
  const {
    externalId,
    name,
    street: { street, postalCode, territory, latitude, longitude },
  } = pick(CUSTOMERS)
  return {
    name: `Emergency: ${pick(FAULTS)}, ${name}`,
    accountNumber: externalId,
    street,
    postalCode,
    city: 'Berlin',
    country: 'DE',
    territory,
    geocode: { latitude, longitude },
    skill: 'emergency',
    priority: 5,
    estimatedDuration: pick([10, 15, 20]),
    planAutomatically: true,
    earliest: new Date(now).toISOString(),
    latest: new Date(now + 150 * MINUTE_MS).toISOString(),
  }
}
