import { decimal, field, ref, reject, upsertKeys } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import { orNull, PAYMENT_METHODS } from '../accounts/party-input.ts'
import { OWNERS } from '../custom-fields/owners.ts'
import { KINDS } from '../documents/kinds.ts'
import { asText, percent } from '../money/decimal-input.ts'

const listOf = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>[] | null> =>
  orNull(z.array(schema).min(1).max(1000))
const names = listOf(field.label())
const positive = asText(decimal({ above: 0 }))
const amount = asText(decimal({ min: 0 }))
const share = asText(percent)
const source = orNull(field.label(2000))

export const goodsInput = z.object({
  items: listOf(ref),
  families: names,
  groups: names,
  categories: names,
  subcategories: names,
})

export const conditionsInput = goodsInput
  .extend({
    accounts: listOf(ref),
    sites: listOf(ref),
    pricingGroups: names,
    priceZones: names,
    documentKinds: listOf(z.enum(KINDS)),
    documentTypes: listOf(ref),
    paymentMethods: listOf(z.enum(PAYMENT_METHODS)),
    validFrom: orNull(field.date),
    validTo: orNull(field.date),
    minQuantity: orNull(positive),
    minValue: orNull(positive),
    customFields: orNull(
      z
        .array(
          z.object({
            owner: z.enum(OWNERS),
            name: field.label(),
            equals: z.unknown().optional(),
            min: z.unknown().optional(),
            max: z.unknown().optional(),
          }),
        )
        .max(20),
    ),
    expression: source,
    lineExpression: source,
  })
  .superRefine(({ validFrom, validTo }, context) => {
    if (validFrom && validTo && validTo < validFrom)
      reject(context, 'INVALID_RANGE', 'must not lie before validFrom', ['validTo'])
  })

/** Sorted, with no threshold twice. */
export function steps<Step extends Record<Key, string>, Key extends string>(
  step: z.ZodType<Step>,
  key: Key,
): z.ZodType<Step[]> {
  return z
    .array(step)
    .min(1)
    .max(100)
    .transform((all, context) => {
      const repeated = all.findIndex((each, index) => all.slice(0, index).some((other) => other[key] === each[key]))
      if (repeated >= 0) return reject(context, 'DUPLICATE', 'is the same in two tiers', [repeated, key])
      return all.toSorted((a, b) => new Decimal(a[key]).comparedTo(b[key]))
    })
}

const tiers = steps(z.object({ minQuantity: positive, percent: share }), 'minQuantity')

const actions = {
  percentOff: share,
  amountOff: positive,
  amountOffEach: positive,
  fixedPrice: amount,
  quantityTiers: tiers,
  mixTiers: tiers,
  valueTiers: steps(z.object({ minValue: positive, percent: share }), 'minValue'),
  freeGoods: z.object({
    buy: positive,
    get: z.int().min(1),
    item: ref.nullish(),
    repeats: field.withDefault(z.boolean(), true),
  }),
  bundle: z.object({
    parts: z
      .array(z.object({ item: ref, quantity: positive }))
      .min(1)
      .max(50),
    price: amount,
  }),
  expandComposites: z.literal(true),
  surchargePercent: share,
  surchargeAmount: positive,
}

const action = field.filter(actions).superRefine((given, context) => {
  if (Object.keys(given).length !== 1) reject(context, 'INVALID_VALUE', 'must have exactly one of its fields')
})

const count = z.int32().min(0).nullable()

export const rulePatch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    active: field.withDefault(z.boolean(), true),
    conditions: field.withDefault(conditionsInput, conditionsInput.parse({})),
    action,
    priority: field.withDefault(z.int().min(-1_000_000).max(1_000_000), 0),
    stacking: field.withDefault(z.enum(['BEST', 'STACK', 'ALONE']), 'BEST'),
    exclusiveGroup: field.label().nullable(),
    maxAmount: decimal({ above: 0 }).nullable(),
    maxUses: count,
    maxUsesPerAccount: count,
    budget: decimal({ min: 0 }).nullable(),
  })
  .partial()

export type RulePatch = z.output<typeof rulePatch>
