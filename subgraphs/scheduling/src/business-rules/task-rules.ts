import {
  byRule,
  changedFields,
  enforce,
  loadRulebook,
  notify,
  Refusal,
  refuseIfAny,
  revise,
  runRules,
  type Path,
  type Revision,
  type Rulebook,
  type UserError,
} from '@fieldgraph/platform'
import { applyRules, matchLines, type Edit, type RuleSheet, type Verdict } from '@fieldgraph/rules'
import type { Task, Writer } from '../database.ts'
import type { Values } from '../forms/widget.ts'
import { loadDetails, type Details, type LineInput } from '../task-types/details.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'
import { loadFacts, sheetOf, TASK_SUBJECT, withAssigned } from './task-sheet.ts'

/** A change to a task. Rules write what they assign into `after` and `details`. */
export interface TaskEdit extends Revision<Task> {
  /** Absent while they stay as they are stored. */
  details?: { before: Details; after: Details }
  /** The lines as they were given, where they replace the stored ones. */
  givenLines?: LineInput[]
  entered?: Edit['entered']
}

export interface Outcome {
  book: Rulebook
  given: RuleSheet
  sheet: RuleSheet
  verdict: Verdict
}

function isLeftOut({ givenLines }: TaskEdit, name: string, place: number | undefined): boolean {
  const line = givenLines?.[place ?? -1]
  const [, own = '', inner = ''] = name.split('.')
  const holder = own === 'custom' ? line?.customFields : own === 'values' ? line?.values : line
  return line !== undefined && (holder as Values | undefined)?.[inner || own] == null
}

/** Runs the rules on some edits, and gives `take` the outcome of each that has any, or why they could not be run. */
export async function runTaskRules(
  writer: Writer,
  all: TaskEdit[],
  take: (edit: TaskEdit, outcome: Outcome | Refusal) => unknown,
): Promise<void> {
  const { tx } = writer
  const book = all.length > 0 && (await loadRulebook(tx, TASK_SUBJECT))
  const edits = book ? all.filter(({ after }) => book.rulesFor(after.taskType).length > 0) : []
  if (!book || edits.length === 0) return
  const storedIds = edits.flatMap(({ before }) => before?.id ?? [])
  const [kinds, detailsOf] = [await loadTaskTypes(tx), await loadDetails(tx, storedIds)]
  const signatures = await tx.taskAttachment.findMany({
    where: { taskId: { in: storedIds }, type: 'SIGNATURE' },
    select: { taskId: true },
  })
  const signed = new Set(signatures.map(({ taskId }) => taskId))
  for (const edit of edits) edit.details ??= { before: detailsOf(edit.after.id), after: detailsOf(edit.after.id) }
  const tasks = edits.flatMap(({ before, after }) => [before ?? after, after])
  const facts = await loadFacts(writer, {
    accounts: tasks.map(({ accountNumber }) => accountNumber),
    sites: tasks.map(({ siteNumber }) => siteNumber),
    items: edits.flatMap(({ details }) =>
      [...details!.before.lines, ...details!.after.lines].map(({ product }) => product),
    ),
  })

  const run = (edit: TaskEdit): Outcome => {
    const { before, after, details, entered } = edit
    const more = { ...book.surroundings, isNew: !before, 'task.isSigned': signed.has(after.id) }
    const rules = book.rulesFor(after.taskType)
    const state = { task: after, details: details!.after }
    const given = sheetOf(book, state, facts, more)
    const former = before && sheetOf(book, { task: before, details: details!.before }, facts, more)
    const { sheet, verdict } = runRules([], () =>
      applyRules(rules, {
        sheet: given,
        entered,
        before: former && {
          header: former.header,
          lines: matchLines(given.lines, former.lines, 'line.product', ['line.quantity']),
        },
        isOmitted: (name, place) => isLeftOut(edit, name, place),
      }),
    )
    const faults: UserError[] = []
    const next =
      sheet === given
        ? state
        : withAssigned(
            book,
            state,
            kinds.get(after.taskType ?? ''),
            given,
            sheet,
            (fault) => void faults.push(byRule(rules, fault)),
          )
    refuseIfAny(faults)
    const gone = new Set(verdict.executions.flatMap(({ lines }) => lines))
    Object.assign(after, next.task)
    details!.after = { ...next.details, lines: next.details.lines.filter((_, index) => !gone.has(index)) }
    return { book, given, sheet, verdict }
  }

  for (const edit of edits) {
    let outcome: Outcome | Refusal
    try {
      outcome = run(edit)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      outcome = error
    }
    await take(edit, outcome)
  }
}

export const changesDetails = ({ details }: TaskEdit): boolean =>
  details !== undefined && Object.keys(changedFields(details.before, details.after)).length > 0

/** Returns what the rules have against each edit, by task id. One that changes nothing passes. Paths start inside the task. */
export async function enforceTaskRules(
  writer: Writer,
  edits: TaskEdit[],
  pathOf: (task: Task) => Path,
): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  await runTaskRules(writer, edits, async (edit, outcome) => {
    const { before, after } = edit
    if (outcome instanceof Refusal) return faults.set(after.id, outcome.userErrors)
    const { book, sheet, verdict } = outcome
    if (verdict.findings.length === 0 || (revise(before, after) === before && !changesDetails(edit))) return undefined
    const { objections, notices } = await enforce(writer.tx, {
      book,
      sheet,
      findings: verdict.findings,
      rowKey: after.externalId ?? after.id,
    })
    return objections.length > 0 ? faults.set(after.id, objections) : notify(writer.tx, pathOf(after), notices)
  })
  return faults
}
