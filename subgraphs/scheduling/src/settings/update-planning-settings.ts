import { changedFields, field, parseInput, refuseIfAny } from '@fieldgraph/platform'
import { z } from 'zod'
import { calendarCheck } from '../calendars/find-holidays.ts'
import type { Context } from '../context.ts'
import { writeSchedule } from '../database.ts'
import type { MutationUpdatePlanningSettingsArgs } from '../generated/resolvers.ts'
import { locateAgain } from '../places/locate-again.ts'
import { mendTrips } from '../schedule/mend-trips.ts'
import { loadSettings, type Settings } from './settings.ts'

export const costInput = z.number().min(0).max(1_000_000)
const serviceUrl = field.webAddress
  .refine((url) => !/[?#]|^\w+:\/\/[^/]*@/.test(url), 'must have no query, fragment or password')
  .nullable()

const schema = z.object({
  input: z
    .object({
      speedKmh: z.number().min(1).max(1000),
      detourFactor: z.number().min(1).max(10),
      walkKmh: z.number().min(0.5).max(30),
      costPerKm: costInput,
      costPerHour: costInput,
      costPerTrip: costInput,
      costPerLateDay: costInput,
      costPerMove: costInput,
      costPerOtherResource: costInput,
      costPerBackupResource: costInput,
      costPerGroupSplit: costInput,
      balanceWork: z.boolean(),
      acceptBeyondLatestDays: z.int().min(0).max(365),
      roundEarliestLatest: z.boolean(),
      dayOffset: z.int().min(0).max(365),
      holidayCalendarId: field.externalId.nullable(),
      defaultCountry: z
        .string()
        .refine((code) => /^[A-Z]{2}$/.test(code), 'must be a country code like DE')
        .nullable(),
      routingUrl: serviceUrl,
      routingProfile: z.string().refine((name) => /^[\w-]{1,40}$/.test(name), 'must be a name like driving'),
      geocoderUrl: serviceUrl,
      geocoderRequestsPerSecond: z.number().min(0.1).max(1000),
    })
    .partial(),
})

export function updatePlanningSettings(
  context: Context,
  args: MutationUpdatePlanningSettingsArgs,
): Promise<{ settings: Settings }> {
  const { input } = parseInput(schema, args)
  const { companyId } = context.principal
  return writeSchedule(context, async (writer) => {
    const { tx, record } = writer
    refuseIfAny(
      (await calendarCheck(tx, [input.holidayCalendarId]))(input.holidayCalendarId, ['input', 'holidayCalendarId']),
    )
    const before = await loadSettings(tx)
    const settings = { ...before, ...input }
    await tx.planningSettings.upsert({ where: { companyId }, create: settings, update: settings })
    record('PlanningSettings', { id: companyId, ...before }, { id: companyId, ...settings })

    const changed = changedFields(before, settings)
    if (['holidayCalendarId', 'acceptBeyondLatestDays', 'roundEarliestLatest'].some((name) => name in changed))
      await mendTrips(writer, {})
    if ('geocoderUrl' in changed || 'defaultCountry' in changed) await locateAgain(writer)
    return { settings }
  })
}
