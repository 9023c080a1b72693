import { loadCustomFields, placedAt, refuseIfAny, revise, type UserError } from '@fieldgraph/platform'
import { changesDetails, enforceTaskRules, type TaskEdit } from '../business-rules/task-rules.ts'
import { loadFacts } from '../business-rules/task-sheet.ts'
import type { Writer } from '../database.ts'
import { loadDetails, mergeDetails, saveDetails, type DetailsDesk, type LineInput } from '../task-types/details.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'
import type { Asked } from './merge-task.ts'
import { reviseTasks } from './revise-tasks.ts'

export async function openDetailsDesk(writer: Writer, lines: LineInput[]): Promise<DetailsDesk> {
  const { items } = await loadFacts(writer, { accounts: [], sites: [], items: lines.map(({ product }) => product) })
  return {
    kinds: await loadTaskTypes(writer.tx),
    lineFields: await loadCustomFields(writer.tx, 'TASK_LINE'),
    isItem: (product) => items.has(product),
  }
}

export const saveEditedDetails = (writer: Writer, edits: TaskEdit[]): Promise<void> =>
  saveDetails(
    writer,
    edits.filter(changesDetails).map(({ after, details }) => ({ id: after.id, ...details! })),
  )

/** Stores a change to the task of a mutation's `input`, under the business rules. */
export async function editTask(writer: Writer, edit: TaskEdit): Promise<void> {
  const faults = await enforceTaskRules(writer, [edit], () => ['input'])
  refuseIfAny(placedAt(['input'], faults.get(edit.after.id) ?? []))
  if (revise(edit.before, edit.after) !== edit.before) await reviseTasks(writer, [edit])
  await saveEditedDetails(writer, [edit])
}

/** Gives `details` to the edits of an upsert whose rows have a header or lines. Returns the faults by task id. */
export async function mergeGivenDetails(
  writer: Writer,
  all: TaskEdit[],
  givenOf: (id: string) => Asked,
): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  const edits = all.filter(({ after, givenLines }) => givenLines !== undefined || givenOf(after.id).header != null)
  if (edits.length === 0) return faults
  const desk = await openDetailsDesk(
    writer,
    edits.flatMap(({ givenLines = [] }) => givenLines),
  )
  const detailsOf = await loadDetails(
    writer.tx,
    edits.flatMap(({ before }) => before?.id ?? []),
  )
  for (const edit of edits) {
    const [{ id }, errors] = [edit.after, [] as UserError[]]
    edit.details = {
      before: detailsOf(id),
      after: mergeDetails(edit.after, detailsOf(id), givenOf(id), desk, (fault) => void errors.push(fault)),
    }
    if (errors.length > 0)
      faults.set(
        id,
        errors.map((error) => (error.path[0] === 'task' ? { ...error, path: ['taskType'] } : error)),
      )
  }
  return faults
}
