import type { Tx } from '../database.ts'
import type { PlanningSettings } from '../generated/prisma/client.ts'

export type Settings = Omit<PlanningSettings, 'companyId'>

const DEFAULTS: Settings = {
  speedKmh: 40,
  detourFactor: 1.3,
  walkKmh: 5,
  costPerKm: 0.5,
  costPerHour: 30,
  costPerTrip: 20,
  costPerLateDay: 100,
  costPerMove: 2,
  costPerOtherResource: 50,
  costPerBackupResource: 0.01,
  costPerGroupSplit: 1000,
  balanceWork: false,
  acceptBeyondLatestDays: 0,
  roundEarliestLatest: false,
  dayOffset: 0,
  holidayCalendarId: null,
  defaultCountry: null,
  routingUrl: null,
  routingProfile: 'driving',
  geocoderUrl: null,
  geocoderRequestsPerSecond: 1,
}

export async function loadSettings(tx: Tx): Promise<Settings> {
  return (await tx.planningSettings.findFirst({ omit: { companyId: true } })) ?? DEFAULTS
}
