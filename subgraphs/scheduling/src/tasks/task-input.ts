import { customPatch, field, quote, ref, reject, upsertKeys } from '@fieldgraph/platform'
import { z } from 'zod'
import { MAX_DURATION_MINUTES } from '../attachments/estimate-durations.ts'
import { plannedItemsInput } from '../attachments/planned-items.ts'
import { dayText, openingHoursInput } from '../calendars/opening-hours.ts'
import { SOFT_CODES } from '../rules/reason.ts'
import type { Status } from '../statuses/categories.ts'
import { detailsInput } from '../task-types/details.ts'
import { blankAsNull, emailList, extraXml, locale, skillExpression, zoneOrOffset } from './formats.ts'

export const loadInput = z.number().min(0).max(1e9)
export const overrideInput = field.withDefault(z.array(z.enum(SOFT_CODES)), [])
export const spanInput = z.object({ from: field.instant, to: field.instant }).superRefine(field.inOrder)

const minutes = z.int().min(0).max(MAX_DURATION_MINUTES)
const hands = z.int().min(1).max(50)
const days = z.int().min(0).max(366)
const flag = field.withDefault(z.boolean(), false)
const day = blankAsNull(dayText)
const key = blankAsNull(field.label())

export const taskFields = z
  .object({
    ...upsertKeys,
    name: field.label(),
    territory: field.label(),
    statusReason: field.text(2000).nullable(),
    department: field.text().nullable(),
    street: field.text().nullable(),
    postalCode: field.text(20).nullable(),
    city: field.text().nullable(),
    province: field.text().nullable(),
    country: field.text(60).nullable(),
    geocode: field.geocode.nullable(),
    parkingGeocode: field.geocode.nullable(),
    floating: flag,
    skill: blankAsNull(skillExpression),
    requiredResource: ref.nullable(),
    preferredResource: ref.nullable(),
    backupResource: ref.nullable(),
    standby: flag,
    priority: field.withDefault(z.int().min(0).max(100), 0),
    estimatedDuration: minutes.nullable(),
    itemsPlanned: plannedItemsInput,
    earliest: field.instant,
    latest: field.instant,
    fixed: field.instant.nullable(),
    appointment: spanInput.nullable(),
    acceptBeyondLatest: field.withDefault(z.boolean(), true),
    roundEarliestLatest: flag,
    openingHours: openingHoursInput,
    openingHoursMon: day,
    openingHoursTue: day,
    openingHoursWed: day,
    openingHoursThu: day,
    openingHoursFri: day,
    openingHoursSat: day,
    openingHoursSun: day,
    timeZoneOpeningHours: blankAsNull(zoneOrOffset),
    holidayCalendarId: blankAsNull(field.externalId),
    weight: loadInput.nullable(),
    volume: loadInput.nullable(),
    requiresParts: flag,
    partsDelivered: z.boolean().nullable(),
    taskGroupId: key,
    subGroup: key,
    groupOffset: days.nullable(),
    groupOffsetMargin: field.withDefault(days, 0),
    dependsOn: field.clearableList(z.array(ref).max(100)),
    resourcesRequired: hands.nullable(),
    minimumResources: field.withDefault(hands, 1),
    maximumResources: hands.nullable(),
    planAutomatically: flag,
    scheduled: field.instant.nullable(),
    scheduledFor: ref.nullable(),
    override: overrideInput,
    reschedule: field.instant.nullable(),
    rescheduleFor: ref.nullable(),
    assignedDateTime: field.instant.nullable(),
    actualDateTime: field.instant.nullable(),
    actualDuration: minutes.nullable(),
    amount: field.withDefault(loadInput, 1),
    contractType: field.text().nullable(),
    taskType: field.text().nullable(),
    processFlow: field.text().nullable(),
    remarks: field.text(10_000).nullable(),
    phone: field.text(100).nullable(),
    email: blankAsNull(emailList),
    locale: blankAsNull(locale),
    imageURL: blankAsNull(field.webAddress),
    formURL: blankAsNull(field.webAddress),
    extra: blankAsNull(extraXml),
    accountNumber: blankAsNull(field.externalId),
    siteNumber: blankAsNull(field.externalId),
    debtorNumber: field.text().nullable(),
    customFields: customPatch,
    ...detailsInput,
  })
  .partial()

export type TaskPatch = z.output<typeof taskFields> & { status?: Status }

export function taskPatch(statuses: Status[]): z.ZodType<TaskPatch> {
  const status = z.string().transform((code, context) => {
    const known = statuses.find((each) => each.code === code)
    return (
      known ??
      reject(
        context,
        'UNKNOWN_STATUS',
        `must be one of ${statuses.map((each) => each.code).join(', ')}, not ${quote(code)}`,
      )
    )
  })
  return taskFields.extend({ status: status.optional() })
}
