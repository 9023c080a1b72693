import {
  beyondView,
  companyTimeZone,
  deleteRows,
  field,
  isoDate,
  reject,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Revision,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { weeklyHours } from '../calendars/opening-hours.ts'
import type { VisitPlan, Writer } from '../database.ts'
import type { MutationUpsertVisitPlansArgs } from '../generated/resolvers.ts'
import { reviseTasks } from '../tasks/revise-tasks.ts'
import { upsertTasks } from '../tasks/upsert-tasks.ts'
import { makeVisits, reviseVisits, taskInputOf, withdrawVisits } from './make-visits.ts'
import { occurrencesOf, ruleInput, visitsOf, type PlannedVisit } from './recurrence.ts'

/** The plan sets these, or they belong to one day's task. */
const NOT_IN_TEMPLATE =
  /^(id|externalId|version|earliest|latest|fixed|appointment|dependsOn|override|(re)?schedule.*|actual.*|assigned.*)$/

const template = z.record(z.string(), z.unknown()).transform((task, context) => {
  for (const name of Object.keys(task).filter((each) => NOT_IN_TEMPLATE.test(each)))
    reject(context, 'INVALID_VALUE', 'cannot be part of a visit plan', [name])
  return JSON.parse(
    JSON.stringify({ ...task, ...(typeof task.territory === 'string' && { territory: task.territory.trim() }) }),
  ) as PlannedVisit['task']
})

const visit = z.object({
  key: field.label(60).nullish(),
  time: weeklyHours.shape.from,
  windowMinutes: field.withDefault(
    z
      .int()
      .min(0)
      .max(366 * 1440),
    0,
  ),
  fixed: field.withDefault(z.boolean(), false),
  task: template,
})

const visits = z
  .array(visit)
  .min(1)
  .max(500)
  .transform((list, context) =>
    list
      .map((each, index) => ({ ...each, key: each.key ?? String(index + 1) }))
      .map((each, index, all): PlannedVisit =>
        all.findIndex(({ key }) => key === each.key) < index
          ? reject(context, 'DUPLICATE', 'is that of another visit', [index, 'key'])
          : each,
      ),
  )

const patch = z
  .object({
    ...upsertKeys,
    externalId: field.text(120).min(1).nullish(),
    name: field.label(),
    rule: ruleInput,
    startsOn: field.date.transform((date) => new Date(date)),
    timeZone: field.timeZone,
    skippedDates: field.clearableList(z.array(field.date).max(1000)),
    daysAhead: field.withDefault(z.int().min(0).max(366), 28),
    paused: field.withDefault(z.boolean(), false),
    visits,
  })
  .partial()

async function faultsOf(writer: Writer, plan: VisitPlan): Promise<UserError[]> {
  const date = isoDate(plan.startsOn)
  try {
    occurrencesOf(plan, date, date)
    occurrencesOf(plan, isoDate(new Date()), isoDate(new Date()))
  } catch (error) {
    return [userError('INVALID_RULE', ['rule'], `rule cannot be followed: ${(error as Error).message}`)]
  }
  const tasks = visitsOf(plan).map((each) =>
    taskInputOf({ date, visit: each, earliest: plan.startsOn, latest: plan.startsOn }),
  )
  const { userErrors } = await upsertTasks(writer, { tasks, keepValid: true }, { onlyCheck: true })
  return userErrors.map(({ path: [, index, ...rest], ...fault }) => ({
    ...fault,
    path: ['visits', index!, 'task', ...rest],
  }))
}

export async function upsertVisitPlans(
  writer: Writer,
  args: MutationUpsertVisitPlansArgs,
): Promise<Upserted<VisitPlan>> {
  const { tx, record, actor } = writer
  const timeZone = await companyTimeZone(tx)

  async function vet(revisions: Revision<VisitPlan>[]): Promise<Map<string, UserError[]>> {
    const faults = new Map<string, UserError[]>()
    for (const { after } of revisions) faults.set(after.id, await faultsOf(writer, after))
    return new Map([...faults].filter(([, errors]) => errors.length > 0))
  }

  async function save(revisions: Revision<VisitPlan>[]): Promise<void> {
    const formerly = new Map(revisions.map(({ before, after }) => [after.id, before]))
    for (const plan of await saveRevisions(
      { tx, record, table: 'scheduling.visit_plan', entity: 'VisitPlan' },
      revisions,
    )) {
      const before = formerly.get(plan.id)
      if (before) await reviseVisits(writer, before, plan)
      await makeVisits(writer, plan)
    }
  }

  return runUpsert<VisitPlan, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'visit plan',
    argument: 'plans',
    patch,
    requiredWhenNew: ['name', 'rule', 'startsOn', 'visits'],
    blank: (entity) => ({
      ...entity,
      name: '',
      rule: '',
      startsOn: new Date(0),
      timeZone,
      skippedDates: [],
      daysAhead: 28,
      paused: false,
      visits: [],
      failure: null,
    }),
    table: tx.visitPlan,
    vet,
    save,
  })
}

export async function deleteVisitPlans(writer: Writer, args: object): Promise<{ deletedIds: string[] }> {
  const { tx, record } = writer
  const rows = await deleteRows<VisitPlan>(record, {
    args,
    argument: 'plans',
    noun: 'visit plan',
    entity: 'VisitPlan',
    table: tx.visitPlan,
    async release(plans) {
      for (const plan of plans) await withdrawVisits(writer, plan)
      const staying = await beyondView(tx, () =>
        tx.task.findMany({ where: { visitPlanId: { in: plans.map(({ id }) => id) } } }),
      )
      await reviseTasks(
        writer,
        staying.map((before) => ({ before, after: { ...before, visitPlanId: null } })),
      )
    },
  })
  return { deletedIds: rows.map(({ id }) => id) }
}
