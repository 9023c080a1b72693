import { refuse, type Path } from '@fieldgraph/platform'
import { evaluatePolicy, type Decimal, type PolicyOutcome, type Rule, type Standing } from '@fieldgraph/pricing'
import type { Item, Tx } from '../database.ts'
import { withFigures } from '../documents/compute-figures.ts'
import { isOwn, type Draft } from '../documents/draft.ts'
import { loadItems } from '../issuing/plan-stock.ts'
import { rewardRules } from '../programmes/achievements.ts'
import type { Settings } from '../settings/settings.ts'
import { explain } from './explain.ts'
import { loadCompilers, storedTest } from './expressions.ts'
import { grantedLines } from './granted-lines.ts'
import { loadRuleIndex, type LimitedRule } from './rule-index.ts'
import { dateOf, factsOf, subjectOf, type Parties } from './subject.ts'
import { isLimited, isOffer, leftOf, loadUsage } from './uses.ts'

/** Lines that were taken over from another document keep what they got there. */
export function withoutPolicy(draft: Draft): Draft {
  const lines = draft.lines
    .filter((line) => line.sourceDocumentId || !line.grantedBy)
    .map((line) => (isOwn(line) ? { ...line, policyDiscounts: [] } : line))
  return { ...draft, lines, policy: null }
}

export async function appliesAtSave(tx: Tx, draft: Draft, parties: Parties): Promise<boolean> {
  const type = parties.types.get(draft.typeId ?? '')
  if (!type || !draft.lines.some(isOwn)) return false
  if (
    type.autoApplyPolicy === 'ALWAYS' ||
    (type.autoApplyPolicy === 'BY_SITE' && parties.sites.get(draft.siteId ?? '')?.autoApplyPolicy)
  )
    return true
  if (!type.autoApplyCondition) return false
  return storedTest(
    (await loadCompilers(tx)).document,
    type.autoApplyCondition,
  )(factsOf(draft, draft.lines.filter(isOwn), await dateOf(tx, draft), parties))
}

/** Adds to `items` those that the rules may give away or miss, and the components that they may list. */
export async function loadRewards(tx: Tx, rules: Rule[], items: Map<string, Item>): Promise<void> {
  const named = rules.flatMap(({ action }) =>
    [
      action.freeGoods?.itemId ?? [],
      action.gift?.itemId ?? [],
      action.bundle?.parts.map(({ itemId }) => itemId) ?? [],
    ].flat(),
  )
  const parts = rules.some(({ action }) => action.expandComposites)
    ? [...items.values()].flatMap(({ components }) => components.map(({ itemId }) => itemId))
    : []
  for (const [id, item] of await loadItems(
    tx,
    [...named, ...parts].filter((each) => !items.has(each)),
  ))
    items.set(id, item)
}

export const standingOf = (items: Map<string, Item>, left: (rule: LimitedRule) => Decimal | null): Standing => ({
  goods: (id) => items.get(id)!,
  left,
})

/** Writes an outcome into the draft whose own lines it is about. */
export function withOutcome(
  draft: Draft,
  outcome: PolicyOutcome,
  items: Map<string, Item>,
  declined: string[],
  path: Path,
): Draft {
  const own = draft.lines.filter(isOwn)
  const priced = withFigures({ ...draft, lines: grantedLines(draft, own, outcome, items) }, path)
  return { ...priced, policy: { declined, ...explain(priced, outcome) } }
}

/** Applies the active rules, and the rewards that the account has earned, to a priced draft that has none. */
export async function withPolicy(
  tx: Tx,
  draft: Draft,
  { parties, settings, declined, path }: { parties: Parties; settings: Settings; declined: string[]; path: Path },
): Promise<Draft> {
  if (draft.currency !== settings.currency && !draft.exchangeRate)
    refuse(
      'REQUIRED',
      [...path, 'exchangeRate'],
      `Commercial policy is stated in ${settings.currency}, so it needs the exchangeRate.`,
    )
  const subject = subjectOf(
    factsOf(draft, draft.lines.filter(isOwn), await dateOf(tx, draft), parties),
    settings.currency,
  )
  const candidates: LimitedRule[] = [
    ...(await loadRuleIndex(tx)).candidates(subject),
    ...(await rewardRules(tx, draft, subject.date, settings)),
  ]
  const rules = candidates.filter((rule) => !(declined.includes(rule.id) && isOffer(rule)))
  const usage = await loadUsage(
    tx,
    rules.filter(isLimited).map(({ id }) => id),
    draft.accountId,
  )
  await loadRewards(tx, rules, parties.items)
  const canGive = ({ action }: Rule): boolean =>
    parties.items.get(action.freeGoods?.itemId ?? action.gift?.itemId ?? '')?.active ?? true
  const outcome = evaluatePolicy(
    subject,
    rules.filter(canGive),
    standingOf(parties.items, (rule) => leftOf(rule, usage.get(rule.id))),
  )
  return withOutcome(draft, outcome, parties.items, declined, path)
}
