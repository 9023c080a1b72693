import { setImmediate as breathe } from 'node:timers/promises'
import {
  collectErrors,
  field,
  findByRefs,
  isoDate,
  newEntity,
  parseInput,
  reportAt,
  userError,
} from '@fieldgraph/platform'
import { evaluatePolicy, indexRules, round, sum, ZERO, type Decimal, type RuleIndex } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Document, PolicyRule, Tx } from '../database.ts'
import { isOwn, type Draft } from '../documents/draft.ts'
import { withLines } from '../documents/stored-drafts.ts'
import type { QueryReplayPolicyRuleArgs } from '../generated/resolvers.ts'
import { decimalsOf, formatAmount } from '../money/amounts.ts'
import { inTime } from '../reports/in-time.ts'
import { loadRewards, standingOf, withOutcome } from './apply-policy.ts'
import { compilersFor } from './expressions.ts'
import { loadRuleIndex, toRule, type LimitedRule } from './rule-index.ts'
import { rulePatch, type RulePatch } from './rule-input.ts'
import { factsOf, loadParties, subjectOf, type Parties } from './subject.ts'
import { blankRule, prepareRules } from './upsert-policy-rules.ts'
import { leftOf, UNUSED, usesOf } from './uses.ts'

const schema = z.object({ rule: rulePatch, from: field.date, to: field.date }).superRefine(field.inOrder)
const BATCH = 100
const LISTED = 50

export interface Replay {
  documentCount: number
  affectedCount: number
  given: string
  cost: string
  documents: { document: Document; given: string; cost: string }[]
}

function draftRule(
  tx: Tx,
  companyId: string,
  { id, externalId, version: _, ...patch }: RulePatch,
): Promise<PolicyRule> {
  return collectErrors(['rule'], async (report) => {
    const before = (await findByRefs(tx.policyRule, [{ id, externalId }]))({ id, externalId })
    if (!before && (id != null || !patch.action))
      reportAt(
        report,
        id == null ? 'action' : 'id',
      )(userError(id == null ? 'REQUIRED' : 'NOT_FOUND', [], 'The rule must be a stored one, or have an action.'))
    return (await prepareRules(tx, [patch]))(before ?? blankRule(newEntity(companyId)), patch, { before, report })
  })
}

/** An invoice as if its lines had been entered by hand, before any policy. */
function asEntered(invoice: Draft): Draft {
  const lines = invoice.lines
    .filter(({ grantedBy }) => !grantedBy)
    .map((line) => ({ ...line, policyDiscounts: [], sourceDocumentId: null, carriedDiscount: ZERO, rounding: ZERO }))
  return { ...invoice, lines, allocatedDiscount: ZERO }
}

/** Returns a function that prices invoices, in order, with the company's active rules: with one more, and without it. */
function trial(
  tx: Tx,
  rule: LimitedRule,
  active: RuleIndex,
  currency: string,
): (invoice: Draft, parties: Parties) => Promise<{ given: Decimal; cost: Decimal } | undefined> {
  const own = indexRules([rule])
  const usage = { ...UNUSED, byAccount: new Map<string | null, number>() }
  return async (invoice, parties) => {
    const draft = asEntered(invoice)
    const subject = subjectOf(factsOf(draft, draft.lines.filter(isOwn), isoDate(invoice.date!), parties), currency)
    if (own.candidates(subject).length === 0) return undefined
    const others = active.candidates(subject).filter(({ id }) => id !== rule.id)
    await loadRewards(tx, [...others, rule], parties.items)
    const usesByAccount = usage.byAccount.get(draft.accountId) ?? 0
    const standing = standingOf(parties.items, (each) =>
      each === rule ? leftOf(rule, { ...usage, usesByAccount }) : null,
    )
    const [without, withIt] = [others, [...others, rule]].map((rules) => {
      const priced = withOutcome(draft, evaluatePolicy(subject, rules, standing), parties.items, [], [])
      return new Map([...usesOf(priced, priced.lines, currency)].map(([id, { off, goods }]) => [id, off.plus(goods)]))
    })
    const given = withIt!.get(rule.id)
    if (!given) return undefined
    Object.assign(usage, { uses: usage.uses + 1, amount: usage.amount.plus(given) })
    usage.byAccount.set(draft.accountId, usesByAccount + 1)
    return { given, cost: round(sum([...withIt!.values()]).minus(sum([...without!.values()])), decimalsOf(currency)) }
  }
}

/** What a rule would have cost on the invoices of a period. It stores nothing. */
export function replayPolicyRule(context: Context, args: QueryReplayPolicyRuleArgs): Promise<Replay> {
  const { rule: patch, from, to } = parseInput(schema, args)
  return inTime(context, async (tx, { currency, signal }) => {
    const fields = await tx.customField.findMany()
    const rule = toRule(await draftRule(tx, context.principal.companyId, patch), fields, compilersFor(fields))
    const tryOn = trial(tx, rule, await loadRuleIndex(tx), currency)
    const where = {
      kind: 'INVOICE',
      status: 'ISSUED',
      cancelsId: null,
      date: { gte: new Date(from), lte: new Date(to) },
    }
    const totals = { documentCount: 0, affectedCount: 0, given: ZERO, cost: ZERO }
    let dearest: { document: Document; given: Decimal; cost: Decimal }[] = []
    for (let last: string | undefined, more = true; more;) {
      const invoices = await withLines(
        tx,
        await tx.document.findMany({ where: { ...where, id: { gt: last } }, orderBy: { id: 'asc' }, take: BATCH }),
      )
      const parties = await loadParties(tx, invoices)
      for (const document of invoices) {
        signal.throwIfAborted()
        const result = await tryOn(document, parties)
        totals.documentCount++
        await breathe()
        if (!result) continue
        Object.assign(totals, {
          affectedCount: totals.affectedCount + 1,
          given: totals.given.plus(result.given),
          cost: totals.cost.plus(result.cost),
        })
        dearest.push({ document, ...result })
      }
      dearest = dearest.sort((a, b) => b.cost.comparedTo(a.cost)).slice(0, LISTED)
      last = invoices.at(-1)?.id
      more = invoices.length === BATCH
    }
    const amounts = ({ given, cost }: { given: Decimal; cost: Decimal }): { given: string; cost: string } => ({
      given: formatAmount(given, currency),
      cost: formatAmount(cost, currency),
    })
    return {
      ...totals,
      ...amounts(totals),
      documents: dearest.map((each) => ({ document: each.document, ...amounts(each) })),
    }
  })
}
