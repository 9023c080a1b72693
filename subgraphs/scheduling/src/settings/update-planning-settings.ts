import { parseInput } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { SCHEDULE_LOCK } from '../database.ts'
import type { MutationUpdatePlanningSettingsArgs } from '../generated/resolvers.ts'
import { loadSettings, type Settings } from './settings.ts'

const cost = z.number().min(0).max(1_000_000)
const schema = z.object({
  input: z
    .object({
      speedKmh: z.number().min(1).max(1000),
      detourFactor: z.number().min(1).max(10),
      costPerKm: cost,
      costPerHour: cost,
      costPerTrip: cost,
      costPerLateDay: cost,
      acceptBeyondLatestDays: z.int().min(0).max(365),
    })
    .partial(),
})

export function updatePlanningSettings(
  { store, principal: { companyId } }: Context,
  args: MutationUpdatePlanningSettingsArgs,
): Promise<{ settings: Settings }> {
  const { input } = parseInput(schema, args)
  return store.write(SCHEDULE_LOCK, async (tx, record) => {
    const before = await loadSettings(tx)
    const settings = { ...before, ...input }
    await tx.planningSettings.upsert({ where: { companyId }, create: settings, update: settings })
    record('PlanningSettings', { id: companyId, ...before }, { id: companyId, ...settings })
    return { settings }
  })
}
