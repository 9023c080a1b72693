import {
  check,
  customValueSchema,
  findByRefs,
  insertRows,
  link,
  reportAt,
  unknownField,
  userError,
  type Entity,
  type Identified,
  type Merge,
  type Path,
  type Ref,
  type RefIndex,
  type Report,
  type Upserted,
} from '@fieldgraph/platform'
import type { Action } from '@fieldgraph/pricing'
import type { Context } from '../context.ts'
import type { Conditions, CustomField, FieldCondition, Item, PolicyRule, Tx } from '../database.ts'
import type { MutationUpsertPolicyRulesArgs } from '../generated/resolvers.ts'
import { upsertRows } from '../write.ts'
import { checkExpression, compilersFor } from './expressions.ts'
import { restamp } from './rule-index.ts'
import { conditionsInput, rulePatch, type RulePatch } from './rule-input.ts'

type ConditionsInput = NonNullable<RulePatch['conditions']>

export function idsOf(
  find: RefIndex<Identified>,
  refs: Ref[] | null,
  noun: string,
  report: Report,
  ...path: Path
): string[] | null {
  return refs?.flatMap((each, index) => link(find, each, noun, report, ...path, index)?.id ?? []) ?? null
}

/** Policy cannot choose a colour or a size for the customer. */
export function linkGift(
  findItem: RefIndex<Item>,
  target: Ref | null | undefined,
  report: Report,
  ...path: Path
): string | null {
  const item = link(findItem, target, 'item', report, ...path)
  if (item && (item.isCatalogue || item.colours.length + item.sizes.length > 0))
    report(
      userError(
        'INVALID_VALUE',
        path,
        `${item.name} is a catalogue item, or has colours or sizes, so policy cannot choose it.`,
      ),
    )
  return item?.id ?? null
}

function resolveFieldCondition(
  { owner, name, ...bounds }: NonNullable<ConditionsInput['customFields']>[number],
  fields: CustomField[],
  report: Report,
): FieldCondition {
  const own = fields.filter((each) => each.owner === owner)
  const definition = own.find((each) => each.name === name)
  if (!definition) report(userError('UNKNOWN_FIELD', ['name'], unknownField(name, own)))
  const read = (key: keyof typeof bounds): FieldCondition['equals'] => {
    const result =
      definition && bounds[key] != null ? check(customValueSchema(definition), bounds[key], [key]) : undefined
    result?.errors?.forEach(report)
    return result && !result.errors ? result.value : null
  }
  return {
    owner,
    name,
    equals: read('equals'),
    min: read('min')?.toString() ?? null,
    max: read('max')?.toString() ?? null,
  }
}

function resolveAction(
  { freeGoods, bundle, ...rest }: NonNullable<RulePatch['action']>,
  findItem: RefIndex<Item>,
  report: Report,
): Action {
  if (freeGoods) {
    const { item, ...terms } = freeGoods
    return { freeGoods: { ...terms, itemId: linkGift(findItem, item, report, 'freeGoods', 'item') } }
  }
  if (!bundle) return rest
  const parts = bundle.parts.map(({ item, quantity }, index) => ({
    itemId: link(findItem, item, 'item', report, 'bundle', 'parts', index, 'item')?.id ?? `${index}`,
    quantity,
  }))
  if (new Set(parts.map(({ itemId }) => itemId)).size < parts.length)
    report(userError('DUPLICATE', ['bundle', 'parts'], 'parts must not have the same item twice.'))
  return { bundle: { parts, price: bundle.price } }
}

export async function prepareRules(tx: Tx, patches: RulePatch[]): Promise<Merge<PolicyRule, RulePatch>> {
  const named = (list: 'items' | 'accounts' | 'sites' | 'documentTypes'): Ref[] =>
    patches.flatMap(({ conditions }) => conditions?.[list] ?? [])
  const rewards = patches.flatMap(({ action }) =>
    [action?.freeGoods?.item ?? [], action?.bundle?.parts.map(({ item }) => item) ?? []].flat(),
  )
  const findItem = await findByRefs(tx.item, [...named('items'), ...rewards])
  const findAccount = await findByRefs(tx.account, named('accounts'))
  const findSite = await findByRefs(tx.site, named('sites'))
  const findType = await findByRefs(tx.documentType, named('documentTypes'))
  const fields = await tx.customField.findMany()
  const compile = compilersFor(fields)

  function resolveConditions(
    { items, accounts, sites, documentTypes, customFields, ...rest }: ConditionsInput,
    report: Report,
  ): Conditions {
    checkExpression(compile.document, rest.expression, report, 'expression')
    checkExpression(compile.line, rest.lineExpression, report, 'lineExpression')
    return {
      ...rest,
      itemIds: idsOf(findItem, items, 'item', report, 'items'),
      accountIds: idsOf(findAccount, accounts, 'account', report, 'accounts'),
      siteIds: idsOf(findSite, sites, 'site', report, 'sites'),
      documentTypeIds: idsOf(findType, documentTypes, 'type', report, 'documentTypes'),
      customFields:
        customFields?.map((each, index) =>
          resolveFieldCondition(each, fields, reportAt(report, 'customFields', index)),
        ) ?? null,
    }
  }

  return (stored, { conditions, action, ...changes }, { before, report }) => {
    const rule = { ...stored, ...changes }
    if (conditions || !before)
      rule.conditions = resolveConditions(conditions ?? conditionsInput.parse({}), reportAt(report, 'conditions'))
    if (action) rule.action = resolveAction(action, findItem, reportAt(report, 'action'))
    const givesNothing = rule.action.expandComposites ?? rule.action.surchargeAmount ?? rule.action.surchargePercent
    for (const name of ['maxUses', 'maxUsesPerAccount', 'budget'] as const) {
      if (givesNothing && rule[name] !== null)
        report(userError('INVALID_VALUE', [name], `Only a rule that gives something away can have ${name}.`))
    }
    return rule
  }
}

export const blankRule = (entity: Entity): PolicyRule => ({
  ...entity,
  name: '',
  active: true,
  conditions: {} as Conditions,
  action: {},
  priority: 0,
  stacking: 'BEST',
  exclusiveGroup: null,
  maxAmount: null,
  maxUses: null,
  maxUsesPerAccount: null,
  budget: null,
})

export function upsertPolicyRules(
  context: Context,
  args: MutationUpsertPolicyRulesArgs,
): Promise<Upserted<PolicyRule>> {
  return upsertRows<PolicyRule, RulePatch>(context, args, (tx) => ({
    entity: 'PolicyRule',
    noun: 'rule',
    argument: 'rules',
    table: tx.policyRule,
    patch: rulePatch,
    requiredWhenNew: ['name', 'action'],
    blank: blankRule,
    prepare: (patches) => prepareRules(tx, patches),
    async derive(rules) {
      await insertRows(
        tx,
        'sales.policy_rule_version',
        rules.map((rule) => ({ ruleId: rule.id, version: rule.version, rule })),
      )
      await restamp(tx)
    },
  }))
}
