import { newId, type CustomValues } from '@fieldgraph/platform'
import { Decimal, format, indexRules, type Rule, type RuleIndex } from '@fieldgraph/pricing'
import { LRUCache } from 'lru-cache'
import type { CustomField, CustomOwner, FieldCondition, PolicyRule, Tx } from '../database.ts'
import { compilersFor, storedTest, type Compilers, type Test } from './expressions.ts'
import { goodsTags, tagsOf, type Facts, type LineFacts } from './subject.ts'

export type Limits = Pick<PolicyRule, 'maxUses' | 'maxUsesPerAccount' | 'budget'>

export type LimitedRule = Rule & Partial<Limits>

const VALUES: Record<CustomOwner, (facts: Facts, line?: LineFacts) => CustomValues | undefined> = {
  ACCOUNT: ({ account }) => account?.customFields,
  SITE: ({ site }) => site?.customFields,
  DOCUMENT: ({ draft }) => draft.customFields,
  ITEM: (_, line) => line!.item?.customFields,
  DOCUMENT_LINE: (_, line) => line!.line.customFields,
}

function fieldTest({ owner, name, equals, min, max }: FieldCondition, fields: CustomField[]): Test {
  const { type } = fields.find((field) => field.owner === owner && field.name === name)!
  const atLeast = (a: string, b: string): boolean =>
    type === 'INTEGER' || type === 'DECIMAL' ? new Decimal(a).gte(b) : a >= b
  return (facts, line) => {
    const value = VALUES[owner](facts, line)?.[name]
    return (
      value !== undefined &&
      value === (equals ?? value) &&
      atLeast(String(value), min ?? String(value)) &&
      atLeast(max ?? String(value), String(value))
    )
  }
}

const allOf = (tests: Test[]): ((facts: unknown, line?: unknown) => boolean) | undefined =>
  tests.length > 0 ? (facts, line) => tests.every((test) => test(facts as Facts, line as LineFacts)) : undefined

export function toRule(row: PolicyRule, fields: CustomField[], compile: Compilers): LimitedRule {
  const {
    id,
    name,
    version,
    priority,
    stacking,
    exclusiveGroup,
    action,
    maxUses,
    maxUsesPerAccount,
    budget,
    conditions: when,
  } = row
  const lists = {
    account: when.accountIds,
    site: when.siteIds,
    pricingGroup: when.pricingGroups,
    priceZone: when.priceZones,
    kind: when.documentKinds,
    type: when.documentTypeIds,
    payment: when.paymentMethods,
  }
  const fieldTests = (ofLine: boolean): Test[] =>
    (when.customFields ?? [])
      .filter(({ owner }) => (owner === 'ITEM' || owner === 'DOCUMENT_LINE') === ofLine)
      .map((each) => fieldTest(each, fields))
  return {
    id,
    name,
    version,
    priority,
    stacking,
    exclusiveGroup,
    action,
    maxUses,
    maxUsesPerAccount,
    budget,
    maxAmount: row.maxAmount && format(row.maxAmount),
    tags: Object.entries(lists).flatMap(([tag, values]) => (values ? [tagsOf(tag, values)] : [])),
    goods:
      goodsTags(when) ??
      (action.bundle
        ? tagsOf(
            'item',
            action.bundle.parts.map(({ itemId }) => itemId),
          )
        : null),
    validFrom: when.validFrom,
    validTo: when.validTo,
    minQuantity: when.minQuantity,
    minValue: when.minValue,
    holds: allOf([...fieldTests(false), ...(when.expression ? [storedTest(compile.document, when.expression)] : [])]),
    selects: allOf([
      ...fieldTests(true),
      ...(when.lineExpression ? [storedTest(compile.line, when.lineExpression)] : []),
    ]),
  }
}

/** By stamp, which no two states of any company's rules share. */
const indexes = new LRUCache<string, RuleIndex & { size: number }>({
  maxSize: 100_000,
  sizeCalculation: ({ size }) => size + 50,
})

/** Tells every process that the rules, or the fields that they read, have changed. */
export async function restamp(tx: Tx): Promise<void> {
  await tx.$executeRaw`INSERT INTO sales.policy_stamp (stamp) VALUES (${newId()}::uuid) ON CONFLICT (company_id) DO UPDATE SET stamp = excluded.stamp`
}

/** The company's active rules. */
export async function loadRuleIndex(tx: Tx): Promise<RuleIndex> {
  const stamp = (await tx.policyStamp.findFirst())?.stamp
  if (!stamp) return indexRules([])
  const known = indexes.get(stamp)
  if (known) return known
  const fields = await tx.customField.findMany()
  const compile = compilersFor(fields)
  const rules = (await tx.policyRule.findMany({ where: { active: true } })).map((row) => toRule(row, fields, compile))
  const index = { ...indexRules(rules), size: rules.length }
  indexes.set(stamp, index)
  return index
}
