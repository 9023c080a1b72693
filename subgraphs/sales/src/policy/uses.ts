import { insertRows, userError, type UserError } from '@fieldgraph/platform'
import { Decimal, round, ZERO } from '@fieldgraph/pricing'
import type { Document, Tx } from '../database.ts'
import { baseQuantity, type Draft, type Line } from '../documents/draft.ts'
import type { Progress } from '../documents/progress.ts'
import { shown } from '../items/units.ts'
import { decimalsOf } from '../money/amounts.ts'
import { loadAchievements } from '../programmes/achievements.ts'
import type { Settings } from '../settings/settings.ts'
import type { Limits } from './rule-index.ts'
import { dateOf, worthOf } from './subject.ts'

export interface Usage {
  uses: number
  usesByAccount: number
  amount: Decimal
}

export const UNUSED: Usage = { uses: 0, usesByAccount: 0, amount: ZERO }

export const isLimited = ({ maxUses, maxUsesPerAccount, budget }: Partial<Limits>): boolean =>
  (maxUses ?? maxUsesPerAccount ?? budget ?? null) !== null

export async function loadUsage(tx: Tx, ruleIds: string[], accountId: string | null): Promise<Map<string, Usage>> {
  if (ruleIds.length === 0) return new Map()
  const rows = await tx.$queryRaw<(Usage & { id: string })[]>`
    SELECT rule_id AS id, sum(uses)::int AS uses, coalesce(sum(uses) FILTER (WHERE account_id = ${accountId}::uuid), 0)::int AS "usesByAccount", sum(amount) AS amount
    FROM sales.policy_use WHERE rule_id = ANY(${ruleIds}::uuid[]) GROUP BY 1`
  return new Map(rows.map((row) => [row.id, row]))
}

/** Null without a budget, and zero once that or the uses are spent. */
export function leftOf(
  { maxUses, maxUsesPerAccount, budget }: Partial<Limits>,
  { uses, usesByAccount, amount }: Usage = UNUSED,
): Decimal | null {
  if (uses >= (maxUses ?? Infinity) || usesByAccount >= (maxUsesPerAccount ?? Infinity)) return ZERO
  return budget ? Decimal.max(ZERO, budget.minus(amount)) : null
}

export interface Use {
  name: string
  /** In money off, and in goods given away at their price. Both are without VAT, in the company's currency. */
  off: Decimal
  goods: Decimal
  quantity: Decimal
}

/** By rule. */
export function usesOf(draft: Draft, lines: Line[], currency: string): Map<string, Use> {
  const uses = new Map<string, Use>()
  for (const line of lines) {
    for (const { ruleId, ruleName, amount } of line.policyDiscounts) {
      const use =
        uses.get(ruleId) ?? uses.set(ruleId, { name: ruleName, off: ZERO, goods: ZERO, quantity: ZERO }).get(ruleId)!
      const part = line.grantedBy ? 'goods' : 'off'
      use[part] = use[part].plus(worthOf(draft, line.vatRate).times(amount))
      if (line.grantedBy) use.quantity = shown(use.quantity.plus(baseQuantity(line)))
    }
  }
  for (const use of uses.values())
    for (const part of ['off', 'goods'] as const) use[part] = round(use[part], decimalsOf(currency))
  return uses
}

/** A rule is used once in a chain of documents: where a quotation's terms or its own first bind the company. */
async function countedLines(
  tx: Tx,
  document: Draft,
  sources: Map<string, Progress>,
  revived: Document[],
): Promise<Line[]> {
  if (document.cancelsId || document.kind === 'QUOTATION' || document.kind === 'CREDIT_NOTE') return []
  const isGivenBack =
    revived.length > 0 && (await tx.policyUse.count({ where: { documentId: { in: revived.map(({ id }) => id) } } })) > 0
  return document.lines.filter(
    ({ sourceDocumentId }) =>
      !sourceDocumentId || isGivenBack || sources.get(sourceDocumentId)!.document.kind === 'QUOTATION',
  )
}

/** Counts what an issued document uses of rules and programmes, and objects where another has taken it first. */
export async function bookPolicyUses(
  tx: Tx,
  document: Draft,
  {
    sources,
    voided,
    revived,
    settings,
  }: { sources: Map<string, Progress>; voided?: Document; revived: Document[]; settings: Settings },
): Promise<UserError[]> {
  const { id: documentId, accountId } = document
  if (voided) {
    await tx.$executeRaw`
      INSERT INTO sales.policy_use (document_id, rule_id, account_id, uses, amount, quantity)
      SELECT ${documentId}::uuid, rule_id, account_id, -uses, -amount, -quantity FROM sales.policy_use WHERE document_id = ${voided.id}::uuid`
  }
  const uses = usesOf(document, await countedLines(tx, document, sources, revived), settings.currency)
  if (uses.size === 0) return []
  const id = { in: [...uses.keys()] }
  const rules = new Map((await tx.policyRule.findMany({ where: { id } })).map((rule) => [rule.id, rule]))
  const usage = await loadUsage(
    tx,
    [...rules.values()].filter(isLimited).map((rule) => rule.id),
    accountId,
  )
  const programmes =
    rules.size < uses.size
      ? await loadAchievements(tx, accountId!, { where: { id }, until: await dateOf(tx, document), settings })
      : []
  // An amount that was cut to what is left can come back a fraction higher from the document's own prices.
  const slack =
    document.exchangeRate || document.pricesIncludeVat
      ? new Decimal(10).pow(-decimalsOf(document.currency)).times(document.exchangeRate ?? 1)
      : ZERO

  const objections: UserError[] = []
  const rows = [...uses].map(([ruleId, { name, off, goods, quantity }]) => {
    const rule = rules.get(ruleId)
    const earned = programmes.find(({ programme }) => programme.id === ruleId)
    const amount = rule ? off.plus(goods) : off
    const left = rule ? leftOf(rule, usage.get(ruleId)) : earned!.amountLeft
    const isSpent = (rule && left?.isZero()) || left?.plus(slack).lt(amount) || earned?.giftsLeft.lt(quantity)
    if (isSpent)
      objections.push(userError('POLICY_USED_UP', ['document'], `${name} is used up. Apply commercial policy again.`))
    return { documentId, ruleId, accountId, uses: 1, amount: Decimal.min(amount, left ?? amount), quantity }
  })
  await insertRows(tx, 'sales.policy_use', rows)
  return objections
}
