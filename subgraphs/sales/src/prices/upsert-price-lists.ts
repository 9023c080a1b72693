import { field, findByRefs, link, ref, upsertKeys, userError, type Merge, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { PriceList, Tx } from '../database.ts'
import type { MutationUpsertPriceListsArgs } from '../generated/resolvers.ts'
import { currency } from '../money/decimal-input.ts'
import { upsertRows } from '../write.ts'

export const day = field.date.transform((text) => new Date(text))

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    active: field.withDefault(z.boolean(), true),
    account: ref.nullable(),
    pricingGroup: field.label().nullable(),
    priceZone: field.label().nullable(),
    currency: currency.nullable(),
    includesVat: field.withDefault(z.boolean(), false),
    validFrom: day.nullable(),
    validTo: day.nullable(),
    priority: field.withDefault(z.int32(), 0),
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<PriceList, Patch>> {
  const findAccount = await findByRefs(
    tx.account,
    patches.flatMap(({ account }) => account ?? []),
  )
  return (stored, { account, ...changes }, { report }) => {
    const list = { ...stored, ...changes }
    if (account !== undefined) list.accountId = link(findAccount, account, 'account', report, 'account')?.id ?? null
    if ([list.accountId, list.pricingGroup, list.priceZone].filter(Boolean).length > 1)
      report(
        userError(
          'INVALID_VALUE',
          [list.priceZone ? 'priceZone' : 'pricingGroup'],
          'A list is for one account, one pricing group or one price zone, or for all.',
        ),
      )
    if (list.validFrom && list.validTo && list.validTo < list.validFrom)
      report(userError('INVALID_RANGE', ['validTo'], 'validTo must not lie before validFrom.'))
    return list
  }
}

export function upsertPriceLists(context: Context, args: MutationUpsertPriceListsArgs): Promise<Upserted<PriceList>> {
  return upsertRows<PriceList, Patch>(context, args, (tx) => ({
    entity: 'PriceList',
    noun: 'price list',
    argument: 'lists',
    table: tx.priceList,
    patch,
    requiredWhenNew: ['name'],
    blank: (entity) => ({
      ...entity,
      name: '',
      active: true,
      accountId: null,
      pricingGroup: null,
      priceZone: null,
      currency: null,
      includesVat: false,
      validFrom: null,
      validTo: null,
      priority: 0,
    }),
    prepare: (patches) => prepare(tx, patches),
  }))
}
