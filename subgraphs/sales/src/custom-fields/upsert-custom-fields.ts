import {
  CUSTOM_FIELD_TYPES,
  decimal,
  field,
  refuseIfAny,
  upsertKeys,
  userError,
  type Merge,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { CustomField, Tx } from '../database.ts'
import type { MutationUpsertCustomFieldsArgs } from '../generated/resolvers.ts'
import { restamp } from '../policy/rule-index.ts'
import { upsertRows } from '../write.ts'
import { ALL_OWNERS } from './owners.ts'

const MAX_FIELDS = 100

const patch = z
  .object({
    ...upsertKeys,
    owner: z.enum(ALL_OWNERS),
    name: field
      .text(60)
      .regex(/^[a-z]\w*$/i, 'must be a letter followed by letters, digits and underscores')
      .refine((name) => !(name in Object.prototype) && !name.startsWith('has__'), 'is reserved'),
    type: z.enum(CUSTOM_FIELD_TYPES),
    label: field.withDefault(field.label(), ''),
    required: field.withDefault(z.boolean(), false),
    active: field.withDefault(z.boolean(), true),
    choices: field.clearableList(field.labels),
    min: decimal().nullable(),
    max: decimal().nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx): Promise<Merge<CustomField, Patch>> {
  const known = await tx.customField.findMany()
  return (stored, changes, { before, report }) => {
    const row = { ...stored, ...changes }
    const fault = (code: string, name: string, message: string): void => report(userError(code, [name], message))
    for (const name of ['owner', 'name', 'type'] as const) {
      if (before && row[name] !== before[name])
        fault('IMMUTABLE', name, `${name} never changes, because values are stored under it.`)
    }
    const siblings = known.filter(({ owner }) => owner === row.owner)
    if (!before && siblings.some(({ name }) => name === row.name))
      fault('DUPLICATE', 'name', `There is a field ${row.name} already.`)
    else if (!before && siblings.length >= MAX_FIELDS)
      fault('TOO_MANY', 'owner', `There can be ${MAX_FIELDS} fields for each owner.`)
    if ((row.type === 'CHOICE') !== row.choices.length > 0)
      fault('INVALID_VALUE', 'choices', 'choices are needed for a CHOICE, and only there.')
    if ((row.min ?? row.max) && row.type !== 'INTEGER' && row.type !== 'DECIMAL')
      fault('INVALID_VALUE', row.min ? 'min' : 'max', 'Only a number has bounds.')
    if (row.min && row.max?.lt(row.min)) fault('INVALID_RANGE', 'max', 'max must not lie below min.')
    if (!before) known.push(row)
    return { ...row, label: row.label || row.name }
  }
}

/** A retired field takes no values, so no active rule may give it any. */
async function assignedByRules(tx: Tx): Promise<UserError[]> {
  const rules = await tx.$queryRaw<{ rule: string; name: string }[]>`
    SELECT rule.name AS rule, field.name FROM platform.business_rule rule JOIN platform.custom_field field
      ON rule.assign ->> 'field' = CASE field.owner WHEN rule.subject THEN lower(rule.subject) WHEN rule.subject || '_LINE' THEN 'line' END || '.custom.' || field.name
    WHERE rule.active AND NOT field.active`
  return rules.map(({ rule, name }) =>
    userError('IN_USE', ['fields'], `The rule "${rule}" assigns ${name}, which therefore cannot be retired.`),
  )
}

export function upsertCustomFields(
  context: Context,
  args: MutationUpsertCustomFieldsArgs,
): Promise<Upserted<CustomField>> {
  return upsertRows<CustomField, Patch>(context, args, (tx) => ({
    entity: 'CustomField',
    noun: 'field',
    argument: 'fields',
    table: tx.customField,
    patch,
    requiredWhenNew: ['owner', 'name', 'type'],
    blank: (entity) => ({
      ...entity,
      owner: 'ACCOUNT',
      name: '',
      type: 'TEXT',
      label: '',
      required: false,
      active: true,
      choices: [],
      min: null,
      max: null,
    }),
    prepare: () => prepare(tx),
    async derive() {
      await restamp(tx)
      refuseIfAny(await assignedByRules(tx))
    },
  }))
}
