import {
  byRule,
  enforce,
  notify,
  placedAt,
  refuseIfAny,
  runRules,
  type CustomValues,
  type Path,
  type UserError,
} from '@fieldgraph/platform'
import {
  assignValues,
  joinVerdicts,
  judge,
  matchLines,
  type Edit,
  type RuleSheet,
  type Verdict,
} from '@fieldgraph/rules'
import type { Tx } from '../database.ts'
import { withFigures } from '../documents/compute-figures.ts'
import type { DocumentInput } from '../documents/document-input.ts'
import type { Draft } from '../documents/draft.ts'
import { loadItems } from '../issuing/plan-stock.ts'
import { withoutPolicy } from '../policy/apply-policy.ts'
import { sheetOf, withAssigned, type RuleDesk } from './document-sheet.ts'

/** A draft on its way to being stored. */
export interface Saving {
  /** Priced, and without commercial policy. */
  draft: Draft
  before: Draft | undefined
  applyPolicy: boolean
  /** Where it replaces the stored draft. */
  input?: DocumentInput
  entered?: Edit['entered']
  path: Path
}

const MATCHED_BY = ['line.quantity', 'line.unit', 'line.price', 'line.description']

function isLeftOut(input: DocumentInput, name: string, place: number | undefined): boolean {
  const [, own = '', custom] = name.split('.')
  const holder: Record<string, unknown> = (place === undefined ? input : input.lines[place]) ?? {}
  return (
    (custom && own === 'custom' ? (holder.customFields as CustomValues | undefined)?.[custom] : holder[own]) == null
  )
}

function withAssignedOrRefuse(desk: RuleDesk, draft: Draft, from: RuleSheet, to: RuleSheet, path: Path): Draft {
  const faults: UserError[] = []
  const assigned = withAssigned(desk, draft, from, to, (fault) => void faults.push(byRule(desk.rules, fault)))
  refuseIfAny(placedAt(path, faults))
  return assigned
}

function editOf(desk: RuleDesk, { draft, before, applyPolicy, input, entered, path }: Saving): Edit {
  const sheet = sheetOf(desk, draft, applyPolicy)
  const former = before && sheetOf(desk, withFigures(withoutPolicy(before), path), before.policy !== null)
  return {
    sheet,
    entered,
    before: former && {
      header: former.header,
      lines: matchLines(sheet.lines, former.lines, 'line.item.code', MATCHED_BY),
    },
    isOmitted: (name, place) => Boolean(input && desk.book.layout[name]?.assignable && isLeftOut(input, name, place)),
    refresh: (next) =>
      sheetOf(
        desk,
        withFigures(withAssignedOrRefuse(desk, draft, sheet, next, path), path),
        next.header['document.applyPolicy'] === true,
      ),
  }
}

function assign(
  desk: RuleDesk,
  draft: Draft,
  edit: Edit,
  phase: 'BEFORE_SAVE' | 'SAVE',
  path: Path,
): { draft: Draft; sheet: RuleSheet } {
  const sheet = runRules(path, () => assignValues(desk.rules, edit, phase))
  if (sheet === edit.sheet) return { draft, sheet }
  const assigned = withAssignedOrRefuse(desk, draft, edit.sheet, sheet, path)
  return { draft: phase === 'SAVE' ? assigned : withFigures(assigned, path), sheet }
}

export interface Ruled {
  draft: Draft
  sheet: RuleSheet
  verdict: Verdict
}

/** The rules up to saving. What they assign goes into the price. */
export function beforeSave(desk: RuleDesk, saving: Saving): Ruled & { given: RuleSheet } {
  const edit = editOf(desk, saving)
  const { draft, sheet } = assign(desk, saving.draft, edit, 'BEFORE_SAVE', saving.path)
  return {
    draft,
    sheet,
    given: edit.sheet,
    verdict: runRules(saving.path, () => judge(desk.rules, edit, sheet, 'BEFORE_SAVE')),
  }
}

/** The rules on saving and after, on a draft whose price is final. */
export async function onSave(
  tx: Tx,
  desk: RuleDesk,
  priced: Draft,
  status: Draft['status'],
  path: Path,
): Promise<Ruled> {
  const unknown = priced.lines.flatMap(({ itemId }) => (itemId && !desk.parties.items.has(itemId) ? itemId : []))
  for (const [id, item] of await loadItems(tx, unknown)) desk.parties.items.set(id, item)
  const given = sheetOf(desk, { ...priced, status })
  const edit: Edit = { sheet: given, before: given, isOmitted: () => false }
  const { draft, sheet } = assign(desk, priced, edit, 'SAVE', path)
  return { draft, sheet, verdict: runRules(path, () => judge(desk.rules, edit, sheet, 'SAVE')) }
}

/** Refuses a document for its findings, unless the caller has answered them. */
export async function enforceOn(
  tx: Tx,
  { book }: RuleDesk,
  { draft, sheet, verdict }: Ruled,
  path: Path,
): Promise<void> {
  const { accountId, siteId, typeId, exchangeRate, pricesIncludeVat, allowances, charges, lines } = draft
  const more = [
    accountId,
    siteId,
    typeId,
    exchangeRate,
    pricesIncludeVat,
    allowances,
    charges,
    lines.map(({ itemId, breakdown }) => [itemId, breakdown]),
  ]
  const { objections, notices } = await enforce(tx, {
    book,
    sheet,
    findings: verdict.findings,
    rowKey: draft.externalId ?? draft.id,
    more,
  })
  refuseIfAny(placedAt(path, objections))
  notify(tx, path, notices)
}

/** Checks a document that is in the customer's hands already, so that nothing is assigned or executed. */
export async function judgeAsPrinted(tx: Tx, desk: RuleDesk, draft: Draft, path: Path): Promise<void> {
  const sheet = sheetOf(desk, { ...draft, status: 'ISSUED' })
  const edit: Edit = { sheet, isOmitted: () => false }
  const verdict = runRules(path, () =>
    joinVerdicts(judge(desk.rules, edit, sheet, 'BEFORE_SAVE'), judge(desk.rules, edit, sheet, 'SAVE')),
  )
  await enforceOn(tx, desk, { draft, sheet, verdict }, path)
}
