import {
  addDays,
  field,
  findByRefs,
  notFound,
  once,
  parseInput,
  quote,
  ref,
  Refusal,
  refuse,
  refuseIfAny,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { territoryZone } from '../calendars/territory-zone.ts'
import { iso, minuteOfDay, wallClock, weekdayOf, WEEKDAYS } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Task } from '../database.ts'
import { upsertTasks } from '../tasks/upsert-tasks.ts'
import { askSales } from '../work/ask-sales.ts'
import { loadTaskTypes, type Kind } from './ready-types.ts'

const round = z.object({
  sites: z.array(ref).min(1).max(200),
  territory: field.label(),
  resource: ref.nullish(),
  date: field.date,
  weekdays: field.withDefault(z.array(z.enum(WEEKDAYS)).min(1), WEEKDAYS.slice(0, 5)),
  from: field.withDefault(field.localTime, '09:00'),
  to: field.withDefault(field.localTime, '17:00'),
  taskType: field.withDefault(field.label(), 'appointment'),
})

interface Site {
  externalId: string | null
  name: string
  address: object | null
  geocode: object | null
  account: { externalId: string }
}

const SITE =
  'query ($ref: Ref!) { site(ref: $ref) { externalId name address { street postalCode city country } geocode { latitude longitude } account { externalId } } }'

function* startsOf(
  { date: first, weekdays, from, to }: z.output<typeof round>,
  { duration, preparation }: Kind,
  zone: string,
): Generator<string, never> {
  if (minuteOfDay(from) + duration > minuteOfDay(to))
    refuse('INVALID_RANGE', ['input', 'to'], `An appointment of ${duration} minutes does not fit between from and to.`)
  for (let date = first; ; date = addDays(date, 1)) {
    if (!weekdays.includes(weekdayOf(date))) continue
    for (let minute = minuteOfDay(from); minute + duration <= minuteOfDay(to); minute += duration + preparation)
      yield iso(wallClock(date, minute, zone))
  }
}

export async function createAppointments(
  context: Context,
  args: { idempotencyKey?: string | null },
): Promise<{ tasks: Task[] }> {
  const { input } = parseInput(z.object({ input: round, idempotencyKey: field.idempotencyKey }), args)
  const { territory, taskType, resource } = input
  const sites = await Promise.all(
    input.sites.map((each) => askSales<Site | null>(context.sales, context.principal, SITE, { ref: each })),
  )
  refuseIfAny(
    sites.flatMap((site, index) => (site ? [] : notFound('site', input.sites[index]!, ['input', 'sites', index]))),
  )
  return writeSchedule(context, async (writer) => {
    const { tx, actor } = writer
    const ids = await once(tx, { actor, operation: 'createAppointments', args }, async () => {
      const kind =
        (await loadTaskTypes(tx)).get(taskType) ??
        refuse('NOT_FOUND', ['input', 'taskType'], `There is no task type ${quote(taskType)}.`)
      if (resource && !(await findByRefs(tx.resource, [resource]))(resource))
        throw new Refusal([notFound('resource', resource, ['input', 'resource'])])
      const zone = await territoryZone(tx, territory)
      const starts = startsOf(input, kind, zone)
      const tasks = (sites as Site[]).map(({ externalId, name, address, geocode, account }) => {
        const start = starts.next().value
        const common = {
          territory,
          taskType,
          estimatedDuration: kind.duration,
          requiredResource: resource,
          planAutomatically: Boolean(resource),
        }
        return {
          ...common,
          ...address,
          name,
          geocode,
          accountNumber: account.externalId,
          siteNumber: externalId,
          earliest: start,
          latest: start,
          fixed: start,
        }
      })
      const { rows, userErrors } = await upsertTasks(writer, { tasks, keepValid: true })
      refuseIfAny(userErrors.map((error) => ({ ...error, path: ['input', 'sites', error.path[1]!] })))
      return rows.map(({ id }) => ({ id }))
    })
    const find = await findByRefs(tx.task, ids)
    return { tasks: ids.flatMap((each) => find(each) ?? []) }
  })
}
