import { runUpsert, type Revision, type UpsertArguments, type Upserted, type UserError } from '@fieldgraph/platform'
import { estimateDurations } from '../attachments/estimate-durations.ts'
import { savePlannedItems } from '../attachments/planned-items.ts'
import type { Task, Writer } from '../database.ts'
import { queueGeocoding } from '../places/geocode-job.ts'
import { hasNewAddress, locateTasks } from '../places/locate-tasks.ts'
import type { Status } from '../statuses/categories.ts'
import { loadStatuses } from '../statuses/load-statuses.ts'
import { vetChanges } from '../work/vet-changes.ts'
import { taskWith } from './blank-task.ts'
import { linkDependencies } from './link-dependencies.ts'
import { taskMerger, type Asked } from './merge-task.ts'
import { draftTasks, saveDraft, type Draft, type Placings } from './revise-tasks.ts'
import { tasksByKey } from './stored-tasks.ts'
import { taskPatch, type TaskPatch } from './task-input.ts'

export interface UpsertOptions {
  /** The plan that new tasks come from. */
  visitPlanId?: string
  /** Reports the faults, and stores nothing. */
  onlyCheck?: boolean
  /** The company's, where the caller has them. */
  statuses?: Status[]
}

/** The one way in which tasks are written from outside. */
export async function upsertTasks(
  writer: Writer,
  args: UpsertArguments & { tasks: object[] },
  { visitPlanId, onlyCheck, statuses }: UpsertOptions = {},
): Promise<Upserted<Task>> {
  const { tx, actor } = writer
  const asked = new Map<string, Asked>()
  let draft: Draft

  async function vet(revisions: Revision<Task>[]): Promise<Map<string, UserError[]>> {
    const tasks = revisions.map(({ after }) => after)
    const faults = new Map([
      ...(await estimateDurations(tx, tasks, (id) => asked.get(id)!.itemsPlanned)),
      ...(await linkDependencies(tx, revisions, (id) => asked.get(id)!.dependsOn)),
    ])
    if (faults.size > 0) return faults
    await locateTasks(
      tx,
      revisions.filter(hasNewAddress).map(({ after }) => after),
    )
    const objections = await vetChanges(tx, revisions, (id) => asked.get(id)!.itemsPlanned)
    if (objections.size > 0) return objections
    const placings: Placings = new Map(
      [...asked].flatMap(([id, { placing }]) => (placing === undefined ? [] : [[id, placing]])),
    )
    return (draft = await draftTasks(writer, revisions, placings)).faults
  }

  async function save(revisions: Revision<Task>[]): Promise<void> {
    if (onlyCheck) return
    await saveDraft(writer, draft)
    await savePlannedItems(
      writer,
      new Map(
        revisions.flatMap(({ after: { id } }) =>
          asked.get(id)!.itemsPlanned ? [[id, asked.get(id)!.itemsPlanned!]] : [],
        ),
      ),
    )
    await queueGeocoding(
      writer,
      revisions.map(({ after }) => after),
    )
  }

  return runUpsert<Task, TaskPatch>(tx, {
    actor,
    args,
    noun: 'task',
    argument: 'tasks',
    patch: taskPatch(statuses ?? (await loadStatuses(tx))),
    requiredWhenNew: (input) => [
      'name',
      'territory',
      ...('itemsPlanned' in input ? [] : ['estimatedDuration' as const]),
      'earliest',
      'latest',
    ],
    blank: (entity) => taskWith(entity, { visitPlanId: visitPlanId ?? null }),
    table: tasksByKey(tx),
    prepare: (patches) => taskMerger(writer, patches, asked),
    vet,
    save,
  })
}
