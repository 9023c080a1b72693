import { isDeepStrictEqual } from 'node:util'
import { addDays, beyondView, isoDate, MAX_UPSERT_ROWS, queueJob, saveRevisions, type Job } from '@fieldgraph/platform'
import { dateIn, HOUR_MS } from '../calendars/wall-clock.ts'
import type { Dependencies } from '../context.ts'
import { writeSchedule, type Task, type VisitPlan, type Writer } from '../database.ts'
import { findTasksById } from '../schedule/load-partners.ts'
import { isOpen } from '../statuses/categories.ts'
import { deleteTasks } from '../tasks/delete-tasks.ts'
import { upsertTasks } from '../tasks/upsert-tasks.ts'
import { occurrencesOf, type Occurrence } from './recurrence.ts'

export const VISIT_PLAN_JOB = 'visit plan'

const RUN_EVERY_MS = 6 * HOUR_MS

const keyOf = (visitKey: string, date: string): string => `${visitKey}/${date}`

/** The input of an occurrence's task. Each day's tasks form groups of their own. */
export function taskInputOf({ date, visit, earliest, latest }: Occurrence): object {
  const { taskGroupId } = visit.task
  return {
    ...visit.task,
    ...(taskGroupId && { taskGroupId: `${String(taskGroupId)}/${date}` }),
    earliest: earliest.toISOString(),
    latest: latest.toISOString(),
    fixed: visit.fixed ? earliest.toISOString() : null,
  }
}

/** The plan's tasks from today on that nobody has begun, by their occurrence. */
async function comingTasks({ tx }: Writer, plan: VisitPlan): Promise<Map<string, Task>> {
  const made = await tx.visitOccurrence.findMany({
    where: { visitPlanId: plan.id, date: { gte: new Date(dateIn(Date.now(), plan.timeZone)) } },
  })
  const tasks = new Map(
    (
      await findTasksById(
        tx,
        made.map(({ taskId }) => taskId),
      )
    )
      .filter(isOpen)
      .map((task) => [task.id, task]),
  )
  return new Map(
    made.flatMap(({ visitKey, date, taskId }) =>
      tasks.has(taskId) ? [[keyOf(visitKey, isoDate(date)), tasks.get(taskId)!]] : [],
    ),
  )
}

async function withdraw(writer: Writer, tasks: Task[]): Promise<void> {
  for (let start = 0; start < tasks.length; start += MAX_UPSERT_ROWS) {
    const ids = tasks.slice(start, start + MAX_UPSERT_ROWS).map(({ id }) => id)
    await deleteTasks(writer, { tasks: ids.map((id) => ({ id })) })
    await writer.tx.visitOccurrence.deleteMany({ where: { taskId: { in: ids } } })
  }
}

/** Deletes the coming tasks of a plan that is about to go. */
export async function withdrawVisits(writer: Writer, plan: VisitPlan): Promise<void> {
  await withdraw(writer, [...(await comingTasks(writer, plan)).values()])
}

/** Gives coming tasks what has changed in their visit, and deletes those that the plan no longer has. */
export async function reviseVisits(writer: Writer, before: VisitPlan, plan: VisitPlan): Promise<void> {
  const coming = await comingTasks(writer, plan)
  const dates = [...coming.keys()].map((key) => key.slice(-10)).sort()
  if (dates.length === 0) return
  const inputsOf = (version: VisitPlan): Map<string, object> =>
    new Map(
      occurrencesOf(version, dates[0]!, dates.at(-1)!).map((each) => [
        keyOf(each.visit.key, each.date),
        taskInputOf(each),
      ]),
    )
  const [was, is] = [inputsOf(before), inputsOf(plan)]
  await withdraw(
    writer,
    [...coming].filter(([key]) => !is.has(key)).map(([, task]) => task),
  )
  // Only the difference, so that what a dispatcher has changed in one task stays.
  const tasks = [...coming]
    .filter(([key]) => is.has(key))
    .map(([key, { id }]) => {
      const [old, now] = [new Map(Object.entries(was.get(key) ?? {})), new Map(Object.entries(is.get(key)!))]
      const differing = [...old.keys(), ...now.keys()].filter(
        (name) => !isDeepStrictEqual(old.get(name), now.get(name)),
      )
      return {
        id,
        ...Object.fromEntries(differing.map((name) => [name, now.get(name) ?? (name === 'status' ? 'PL' : null)])),
      }
    })
  await upsertTasks(writer, { tasks, keepValid: true })
}

/** Makes the tasks that are due and were never made, and sees to it that it runs again. */
export async function makeVisits(writer: Writer, plan: VisitPlan): Promise<void> {
  const { tx, record, actor } = writer
  if (plan.paused) return
  const today = dateIn(Date.now(), plan.timeZone)
  const made = await tx.visitOccurrence.findMany({ where: { visitPlanId: plan.id, date: { gte: new Date(today) } } })
  const known = new Set(made.map(({ visitKey, date }) => keyOf(visitKey, isoDate(date))))
  const due = occurrencesOf(plan, today, addDays(today, plan.daysAhead))
    .filter(({ visit, date, latest }) => !known.has(keyOf(visit.key, date)) && +latest > Date.now())
    .slice(0, MAX_UPSERT_ROWS)
  const externalIdOf = ({ visit, date }: Occurrence): string =>
    `${plan.externalId ?? plan.id}/${keyOf(visit.key, date)}`
  const tasks = due.map((each) => ({ ...taskInputOf(each), externalId: externalIdOf(each) }))
  const { rows, userErrors } = await upsertTasks(writer, { tasks, keepValid: true }, { visitPlanId: plan.id })

  const ids = new Map(rows.map(({ externalId, id }) => [externalId, id]))
  const data = due.flatMap((each) => {
    const taskId = ids.get(externalIdOf(each))
    return taskId ? { visitPlanId: plan.id, visitKey: each.visit.key, date: new Date(each.date), taskId } : []
  })
  await tx.visitOccurrence.createMany({ data })
  const [fault] = userErrors
  const failure = fault
    ? `The task ${tasks[Number(fault.path[1])]!.externalId} could not be made: ${fault.message}`
    : null
  await beyondView(tx, () =>
    saveRevisions({ tx, record, table: 'scheduling.visit_plan', entity: 'VisitPlan' }, [
      { before: plan, after: { ...plan, failure } },
    ]),
  )
  const runAt = new Date(Date.now() + (data.length === MAX_UPSERT_ROWS ? 0 : RUN_EVERY_MS))
  await queueJob(tx, { name: VISIT_PLAN_JOB, key: `${VISIT_PLAN_JOB} ${plan.id}`, runAt, actor, id: plan.id })
}

export function runVisitPlan(dependencies: Dependencies, { actor, id }: Job): Promise<void> {
  return writeSchedule({ ...dependencies, principal: actor }, async (writer) => {
    const plan = await writer.tx.visitPlan.findFirst({ where: { id } })
    if (plan) await makeVisits(writer, plan)
  })
}
