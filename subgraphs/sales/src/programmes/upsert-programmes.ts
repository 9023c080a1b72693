import { decimal, field, findByRefs, ref, upsertKeys, userError, type Merge, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { Programme, Tx } from '../database.ts'
import type { MutationUpsertProgrammesArgs } from '../generated/resolvers.ts'
import { asText, percent } from '../money/decimal-input.ts'
import { goodsInput, steps } from '../policy/rule-input.ts'
import { goodsTags } from '../policy/subject.ts'
import { idsOf, linkGift } from '../policy/upsert-policy-rules.ts'
import { day } from '../prices/upsert-price-lists.ts'
import { upsertRows } from '../write.ts'

const positive = asText(decimal({ above: 0 }))
const tier = z
  .object({
    target: positive,
    amount: orNull(positive),
    percent: orNull(asText(percent)),
    giftQuantity: orNull(z.int32().min(1)),
  })
  .refine(
    (each) => each.amount ?? each.percent ?? each.giftQuantity,
    'must each have an amount, a percent or a giftQuantity',
  )

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    active: field.withDefault(z.boolean(), true),
    validFrom: day,
    validTo: day,
    redeemUntil: day.nullable(),
    accounts: field.clearableList(z.array(ref).max(10_000)),
    pricingGroups: field.clearableList(field.labels),
    goods: goodsInput.nullable(),
    measure: field.withDefault(z.enum(['VALUE', 'QUANTITY']), 'VALUE'),
    tiers: steps(tier, 'target'),
    giftItem: ref.nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<Programme, Patch>> {
  const findAccount = await findByRefs(
    tx.account,
    patches.flatMap(({ accounts }) => accounts ?? []),
  )
  const findItem = await findByRefs(
    tx.item,
    patches.flatMap(({ goods, giftItem }) => [goods?.items ?? [], giftItem ?? []].flat()),
  )
  return (stored, { accounts, goods, giftItem, ...changes }, { report }) => {
    const row = { ...stored, ...changes }
    if (accounts) row.accountIds = idsOf(findAccount, accounts, 'account', report, 'accounts')!
    if (giftItem !== undefined) row.giftItemId = linkGift(findItem, giftItem, report, 'giftItem')
    if (goods === null) row.goods = null
    else if (goods) {
      const { items, ...levels } = goods
      row.goods =
        [{ ...levels, itemIds: idsOf(findItem, items, 'item', report, 'goods', 'items') }].find(goodsTags) ?? null
    }
    if (row.validTo < row.validFrom)
      report(userError('INVALID_RANGE', ['validTo'], 'validTo must not lie before validFrom.'))
    if (row.redeemUntil && row.redeemUntil < row.validTo)
      report(userError('INVALID_RANGE', ['redeemUntil'], 'redeemUntil must not lie before validTo.'))
    if (!row.giftItemId && !giftItem && row.tiers.some(({ giftQuantity }) => giftQuantity))
      report(userError('REQUIRED', ['giftItem'], 'giftItem is required with a giftQuantity.'))
    return row
  }
}

export function upsertProgrammes(context: Context, args: MutationUpsertProgrammesArgs): Promise<Upserted<Programme>> {
  return upsertRows<Programme, Patch>(context, args, (tx) => ({
    entity: 'Programme',
    noun: 'programme',
    argument: 'programmes',
    table: tx.programme,
    patch,
    requiredWhenNew: ['name', 'validFrom', 'validTo', 'tiers'],
    blank: (entity) => ({
      ...entity,
      name: '',
      active: true,
      validFrom: entity.createdAt,
      validTo: entity.createdAt,
      redeemUntil: null,
      accountIds: [],
      pricingGroups: [],
      goods: null,
      measure: 'VALUE',
      tiers: [],
      giftItemId: null,
    }),
    prepare: (patches) => prepare(tx, patches),
  }))
}
