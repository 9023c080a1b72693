import { groupBy, insertRows, userError, type UserError } from '@fieldgraph/platform'
import { Decimal, round, ZERO, type Rule } from '@fieldgraph/pricing'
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

export const isOffer = ({ action }: Pick<Rule, 'action'>): boolean =>
  (action.surchargeAmount ?? action.surchargePercent) === undefined

export const isLimited = ({ maxUses, maxUsesPerAccount, budget }: Partial<Limits>): boolean =>
  (maxUses ?? maxUsesPerAccount ?? budget ?? null) !== null

/** The use that began on the document `originId` is left out of the counts, since more of it is no further use. */
export async function loadUsage(
  tx: Tx,
  ruleIds: string[],
  accountId: string | null,
  originId: string | null = null,
): Promise<Map<string, Usage>> {
  if (ruleIds.length === 0) return new Map()
  const rows = await tx.$queryRaw<(Usage & { id: string })[]>`
    SELECT rule_id AS id, (count(*) FILTER (WHERE counts))::int AS uses,
      (count(*) FILTER (WHERE counts AND account_id = ${accountId}::uuid))::int AS "usesByAccount", sum(amount) AS amount
    FROM (
      SELECT rule_id, account_id, sum(uses) > 0 AND origin_id IS DISTINCT FROM ${originId}::uuid AS counts, sum(amount) AS amount
      FROM sales.policy_use WHERE rule_id = ANY(${ruleIds}::uuid[]) GROUP BY rule_id, account_id, origin_id
    ) each GROUP BY 1`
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

/** Groups lines of a stored document by the one on which they were first entered. */
async function byOrigin(tx: Tx, { id }: Draft, lines: Line[]): Promise<Map<string, Line[]>> {
  if (lines.every(({ sourceDocumentId }) => !sourceDocumentId)) return groupBy(lines, () => id)
  const rows = await tx.$queryRaw<{ position: number; origin: string }[]>`
    WITH RECURSIVE chain AS (
      SELECT position, document_id, source_document_id, source_position FROM sales.document_line WHERE document_id = ${id}::uuid
      UNION ALL SELECT chain.position, line.document_id, line.source_document_id, line.source_position
      FROM chain JOIN sales.document_line line ON line.document_id = chain.source_document_id AND line.position = chain.source_position
    ) SELECT position, document_id AS origin FROM chain WHERE source_document_id IS NULL`
  const origins = new Map(rows.map(({ position, origin }) => [position, origin]))
  return groupBy(lines, ({ position }) => origins.get(position)!)
}

async function bookUses(
  tx: Tx,
  document: Draft,
  originId: string,
  uses: Map<string, Use>,
  settings: Settings,
): Promise<UserError[]> {
  const { id: documentId, accountId } = document
  const id = { in: [...uses.keys()] }
  const rules = new Map((await tx.policyRule.findMany({ where: { id } })).map((rule) => [rule.id, rule]))
  const usage = await loadUsage(
    tx,
    [...rules.values()].filter(isLimited).map((rule) => rule.id),
    accountId,
    originId,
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
  const rows = [...uses].flatMap(([ruleId, { name, off, goods, quantity }]) => {
    const rule = rules.get(ruleId)
    const earned = programmes.find(({ programme }) => programme.id === ruleId)
    const amount = rule ? off.plus(goods) : off
    // Goods that are taken back are a return, on whatever kind of document.
    if (rule && isOffer(rule) && amount.lt(0)) return []
    const left = rule ? leftOf(rule, usage.get(ruleId)) : earned!.amountLeft
    const isSpent = (rule && left?.isZero()) || left?.plus(slack).lt(amount) || earned?.giftsLeft.lt(quantity)
    const advice = originId === documentId ? 'Apply commercial policy again.' : 'Enter the lines that have it anew.'
    if (isSpent) objections.push(userError('POLICY_USED_UP', ['document'], `${name} is used up. ${advice}`))
    return { documentId, ruleId, originId, accountId, uses: 1, amount: Decimal.min(amount, left ?? amount), quantity }
  })
  await insertRows(tx, 'sales.policy_use', rows)
  return objections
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
  if (voided) {
    await tx.$executeRaw`
      INSERT INTO sales.policy_use (document_id, rule_id, origin_id, account_id, uses, amount, quantity)
      SELECT ${document.id}::uuid, rule_id, origin_id, account_id, -uses, -amount, -quantity FROM sales.policy_use WHERE document_id = ${voided.id}::uuid`
  }
  const lines = (await countedLines(tx, document, sources, revived)).filter((line) => line.policyDiscounts.length > 0)
  const objections: UserError[] = []
  for (const [originId, some] of await byOrigin(tx, document, lines))
    objections.push(...(await bookUses(tx, document, originId, usesOf(document, some, settings.currency), settings)))
  return objections
}
