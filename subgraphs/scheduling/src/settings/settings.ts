import type { Tx } from '../database.ts'
import type { PlanningSettings } from '../generated/prisma/client.ts'

export type Settings = Omit<PlanningSettings, 'companyId'>

const DEFAULTS: Settings = {
  speedKmh: 40,
  detourFactor: 1.3,
  costPerKm: 0.5,
  costPerHour: 30,
  costPerTrip: 20,
  costPerLateDay: 100,
  acceptBeyondLatestDays: 0,
}

export async function loadSettings(tx: Tx): Promise<Settings> {
  return (await tx.planningSettings.findFirst({ omit: { companyId: true } })) ?? DEFAULTS
}
