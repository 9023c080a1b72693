import { runUpsert, type Revision, type UpsertArguments, type Upserted, type UserError } from '@fieldgraph/platform'
import { estimateDurations } from '../attachments/estimate-durations.ts'
import { savePlannedItems } from '../attachments/planned-items.ts'
import { enforceTaskRules, type TaskEdit } from '../business-rules/task-rules.ts'
import type { Task, Writer } from '../database.ts'
import { queueGeocoding } from '../places/geocode-job.ts'
import { hasNewAddress, locateTasks } from '../places/locate-tasks.ts'
import type { Status } from '../statuses/categories.ts'
import { loadStatuses } from '../statuses/load-statuses.ts'
import { vetChanges } from '../work/vet-changes.ts'
import { taskWith } from './blank-task.ts'
import { mergeGivenDetails, saveEditedDetails } from './edit-task.ts'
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
  /** Gets the edits in place of the business rules. Nothing is stored. */
  evaluate?(edits: TaskEdit[]): Promise<void>
}

/** The one way in which tasks are written from outside. */
export async function upsertTasks(
  writer: Writer,
  args: UpsertArguments & { tasks: object[] },
  { visitPlanId, onlyCheck, statuses, evaluate }: UpsertOptions = {},
): Promise<Upserted<Task>> {
  const { tx, actor } = writer
  const asked = new Map<string, Asked>()
  let draft: Draft
  /** By task id. Vetting may be repeated, and rules must run once. */
  const edits = new Map<string, TaskEdit>()

  async function vetByRules(
    revisions: Revision<Task>[],
    indexOf: (id: string) => number,
  ): Promise<Map<string, UserError[]>> {
    const fresh = revisions
      .filter(({ after }) => !edits.has(after.id))
      .map((revision): TaskEdit => ({ ...revision, givenLines: asked.get(revision.after.id)!.lines }))
    const faults = await mergeGivenDetails(writer, fresh, (id) => asked.get(id)!)
    if (faults.size > 0) return faults
    if (evaluate) return fresh.length > 0 ? evaluate(fresh).then(() => faults) : faults
    for (const edit of fresh) edits.set(edit.after.id, edit)
    // The tasks of a visit plan are judged when they are made.
    return onlyCheck ? faults : enforceTaskRules(writer, fresh, ({ id }) => ['tasks', indexOf(id)])
  }

  async function vet(revisions: Revision<Task>[], indexOf: (id: string) => number): Promise<Map<string, UserError[]>> {
    const tasks = revisions.map(({ after }) => after)
    const faults = new Map([
      ...(await estimateDurations(tx, tasks, (id) => asked.get(id)!.itemsPlanned)),
      ...(await linkDependencies(tx, revisions, (id) => asked.get(id)!.dependsOn)),
    ])
    if (faults.size > 0) return faults
    const broken = await vetByRules(revisions, indexOf)
    if (broken.size > 0 || evaluate) return broken
    await locateTasks(
      tx,
      revisions.filter(hasNewAddress).map(({ after }) => after),
    )
    const objections = await vetChanges(
      tx,
      revisions.map(({ after }) => edits.get(after.id)!),
      (id) => asked.get(id)!.itemsPlanned,
    )
    if (objections.size > 0) return objections
    const placings: Placings = new Map(
      [...asked].flatMap(([id, { placing }]) => (placing === undefined ? [] : [[id, placing]])),
    )
    return (draft = await draftTasks(writer, revisions, placings)).faults
  }

  async function save(revisions: Revision<Task>[]): Promise<void> {
    if (onlyCheck || evaluate) return
    await saveDraft(writer, draft)
    await saveEditedDetails(
      writer,
      revisions.map(({ after }) => edits.get(after.id)!),
    )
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
