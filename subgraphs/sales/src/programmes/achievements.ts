import { isoDate } from '@fieldgraph/platform'
import { Decimal, format, HUNDRED, round, ZERO, type Action, type Rule } from '@fieldgraph/pricing'
import { Prisma, type Document, type Goods, type Programme, type Tx } from '../database.ts'
import { shown } from '../items/units.ts'
import { decimalsOf } from '../money/amounts.ts'
import type { Settings } from '../settings/settings.ts'

/** Where an account stands in a programme. Amounts are without VAT, in the company's currency. */
export interface Achievement {
  programme: Programme
  achieved: Decimal
  nextTarget: string | null
  amountEarned: Decimal
  amountLeft: Decimal
  giftsEarned: number
  giftsLeft: Decimal
}

function selects({ itemIds, families, groups, categories, subcategories }: Goods): Prisma.Sql {
  return Prisma.sql`(line.item_id IN (SELECT id FROM sales.item WHERE id = ANY(${itemIds ?? []}::uuid[]) OR catalogue_item_id = ANY(${itemIds ?? []}::uuid[]))
    OR line.family = ANY(${families ?? []}::text[]) OR line."group" = ANY(${groups ?? []}::text[])
    OR line.category = ANY(${categories ?? []}::text[]) OR line.subcategory = ANY(${subcategories ?? []}::text[]))`
}

/** A return counts on the day of the invoice that it is from, so sending goods back after the period does not keep the reward. */
async function loadSales(
  tx: Tx,
  { goods, validFrom, validTo }: Programme,
  accountId: string,
  until: string,
): Promise<{ value: Decimal; quantity: Decimal }> {
  const [row] = await tx.$queryRaw<{ value: Decimal; quantity: Decimal }[]>`
    SELECT coalesce(sum(sign * line.net * coalesce(document.exchange_rate, 1)), 0) AS value,
      coalesce(sum(sign * line.quantity * line.unit_factor) FILTER (WHERE line.granted_by IS NULL AND NOT line.is_gift AND line.item_id IS NOT NULL), 0) AS quantity
    FROM sales.document JOIN sales.document_line line ON line.document_id = document.id
      LEFT JOIN sales.document invoice ON invoice.id = line.source_document_id AND document.kind = 'CREDIT_NOTE',
      LATERAL (SELECT CASE document.kind WHEN 'INVOICE' THEN 1 ELSE -1 END AS sign) AS each
    WHERE document.account_id = ${accountId}::uuid AND document.kind IN ('INVOICE', 'CREDIT_NOTE') AND document.status = 'ISSUED' AND document.cancels_id IS NULL
      AND document.date >= ${isoDate(validFrom)}::date
      AND coalesce(invoice.date, document.date) BETWEEN ${isoDate(validFrom)}::date AND least(${isoDate(validTo)}::date, ${until}::date)
      AND ${goods ? selects(goods) : Prisma.sql`true`}`
  return row!
}

export async function loadAchievements(
  tx: Tx,
  accountId: string,
  { where, until, settings }: { where: Prisma.ProgrammeWhereInput; until: string; settings: Settings },
): Promise<Achievement[]> {
  const decimals = decimalsOf(settings.currency)
  const achievements: Achievement[] = []
  for (const programme of await tx.programme.findMany({ where, orderBy: { id: 'asc' } })) {
    const sales = await loadSales(tx, programme, accountId, until)
    const achieved = programme.measure === 'VALUE' ? round(sales.value, decimals) : shown(sales.quantity)
    const tier = programme.tiers.findLast(({ target }) => achieved.gte(target))
    const amountEarned = round(
      sales.value
        .times(tier?.percent ?? 0)
        .div(HUNDRED)
        .plus(tier?.amount ?? 0),
      decimals,
    )
    const giftsEarned = tier?.giftQuantity ?? 0
    const { _sum: used } = await tx.policyUse.aggregate({
      where: { ruleId: programme.id, accountId },
      _sum: { amount: true, quantity: true },
    })
    achievements.push({
      programme,
      achieved,
      amountEarned,
      giftsEarned,
      nextTarget: programme.tiers.find(({ target }) => achieved.lt(target))?.target ?? null,
      amountLeft: Decimal.max(ZERO, amountEarned.minus(used.amount ?? 0)),
      giftsLeft: Decimal.max(ZERO, new Decimal(giftsEarned).minus(used.quantity ?? 0).floor()),
    })
  }
  return achievements
}

/** The active programmes that an account takes part in, and whose rewards can be taken on a day. */
export async function openTo(tx: Tx, accountId: string, date: string): Promise<Prisma.ProgrammeWhereInput> {
  const { pricingGroup } = await tx.account.findFirstOrThrow({ where: { id: accountId } })
  const forAll = { accountIds: { isEmpty: true }, pricingGroups: { isEmpty: true } }
  return {
    active: true,
    validFrom: { lte: new Date(date) },
    AND: [
      { OR: [{ redeemUntil: null }, { redeemUntil: { gte: new Date(date) } }] },
      {
        OR: [
          forAll,
          { accountIds: { has: accountId } },
          ...(pricingGroup ? [{ pricingGroups: { has: pricingGroup } }] : []),
        ],
      },
    ],
  }
}

/** What the account has earned and not yet taken, as rules that apply after all others. */
export async function rewardRules(
  tx: Tx,
  { accountId, kind }: Document,
  date: string,
  settings: Settings,
): Promise<Rule[]> {
  if (!accountId || !['ORDER', 'DELIVERY_NOTE', 'INVOICE'].includes(kind)) return []
  const achievements = await loadAchievements(tx, accountId, {
    where: await openTo(tx, accountId, date),
    until: date,
    settings,
  })
  return achievements.flatMap(({ programme: { id, name, version, giftItemId }, amountLeft, giftsLeft }) => {
    const actions: Action[] = [
      ...(amountLeft.gt(0) ? [{ amountOff: format(amountLeft) }] : []),
      ...(giftsLeft.gt(0) ? [{ gift: { itemId: giftItemId!, quantity: format(giftsLeft) } }] : []),
    ]
    return actions.map((action): Rule => ({
      id,
      name,
      version,
      action,
      priority: -(2 ** 31),
      stacking: 'STACK',
      exclusiveGroup: null,
      tags: [],
      goods: null,
      validFrom: null,
      validTo: null,
      minQuantity: null,
      minValue: null,
      maxAmount: null,
    }))
  })
}
