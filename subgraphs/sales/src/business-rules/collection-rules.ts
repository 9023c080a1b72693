import {
  assignedIn,
  byRule,
  check,
  commonLayout,
  enforce,
  field,
  loadRulebook,
  notify,
  placedAt,
  Refusal,
  refuseIfAny,
  rowOf,
  ruleFields,
  runRules,
  within,
  type Path,
  type Rulebook,
  type RuleSubject,
} from '@fieldgraph/platform'
import { applyRules, type Edit, type RuleSheet, type Verdict } from '@fieldgraph/rules'
import { z } from 'zod'
import type { Receipt, Tx } from '../database.ts'
import { loadAccountRow } from './facts.ts'

export const COLLECTION_SUBJECT: RuleSubject = {
  name: 'COLLECTION',
  layout: async (tx) => ({
    ...(await commonLayout(tx)),
    ...ruleFields('collection', { string: 'method date chequeDueDate', decimal: 'amount', bool: 'isForInvoice' }),
    ...ruleFields('collection', { string: 'reference bank' }, 'ALWAYS'),
  }),
}

const ASSIGNED = z.object({ reference: field.label().nullable(), bank: field.label().nullable() }).partial()

interface Outcome {
  book: Rulebook
  given: RuleSheet
  sheet: RuleSheet
  verdict: Verdict
}

export async function runCollectionRules(
  tx: Tx,
  receipt: Receipt,
  path: Path,
  entered?: Edit['entered'],
): Promise<Outcome | undefined> {
  const book = await loadRulebook(tx, COLLECTION_SUBJECT)
  const rules = book?.rulesFor(receipt.method)
  if (!book || !rules?.length) return undefined
  const own = rowOf('collection', { ...receipt, isForInvoice: Boolean(receipt.documentId) })
  const given = {
    header: within(book.layout, {
      ...book.surroundings,
      isNew: true,
      ...(await loadAccountRow(tx, receipt.accountId)),
      ...own,
    }),
    lines: [],
  }
  return { book, given, ...runRules(path, () => applyRules(rules, { sheet: given, entered, isOmitted: () => false })) }
}

/** The receipt as the rules leave it. It is refused where they object. */
export async function collectByRules(tx: Tx, receipt: Receipt, rowKey: string, path: Path): Promise<Receipt> {
  const outcome = await runCollectionRules(tx, receipt, path)
  if (!outcome) return receipt
  const { book, given, sheet, verdict } = outcome
  const assigned = check(ASSIGNED, assignedIn('collection', book.layout, given.header, sheet.header))
  if (assigned.errors)
    throw new Refusal(
      placedAt(
        path,
        assigned.errors.map((fault) => byRule(book.rulesFor(receipt.method), fault)),
      ),
    )
  const { objections, notices } = await enforce(tx, { book, sheet, findings: verdict.findings, rowKey })
  refuseIfAny(placedAt(path, objections))
  notify(tx, path, notices)
  return { ...receipt, ...assigned.value }
}
