import { format, type Decimal } from '@fieldgraph/pricing'
import type { FieldSpec, RuleLayout, RuleRow, RuleValue } from '@fieldgraph/rules'
import { isoDate } from '../company/calendar.ts'
import { loadCustomFields, type CustomField } from '../custom-fields/definition.ts'
import type { Transaction } from '../database/transaction.ts'

type Names = Partial<Record<FieldSpec['type'], string>>

/** Takes the names of each type, separated by spaces. */
export function fieldsOf(prefix: string, names: Names, assignable?: FieldSpec['assignable']): RuleLayout {
  return Object.fromEntries(
    Object.entries(names).flatMap(([type, list]) =>
      list.split(/\s+/).map((name) => [`${prefix}.${name}`, { type: type as FieldSpec['type'], assignable }]),
    ),
  )
}

const typeOf = ({ type }: CustomField): FieldSpec['type'] =>
  type === 'BOOLEAN' ? 'bool' : type === 'INTEGER' || type === 'DECIMAL' ? 'decimal' : 'string'

export async function customLayout(tx: Transaction, prefix: string, owner: string, isOwn = false): Promise<RuleLayout> {
  const fields = await loadCustomFields(tx, owner)
  return Object.fromEntries(
    fields.map((field) => [
      `${prefix}.${field.name}`,
      { type: typeOf(field), assignable: isOwn && field.active ? 'ALWAYS' : undefined },
    ]),
  )
}

const ADDRESS = 'street postalCode city country'

/** What rules of every subject can read. */
export async function commonLayout(tx: Transaction): Promise<RuleLayout> {
  return {
    today: { type: 'string' },
    isNew: { type: 'bool' },
    ...(await customLayout(tx, 'settings', 'SETTING')),
    ...fieldsOf('account', {
      string: `key name taxNumber paymentMethod priceZone pricingGroup ${ADDRESS}`,
      bool: 'active',
      decimal: 'creditLimit paymentDays discountPercent balance openOrders exposure',
    }),
    ...(await customLayout(tx, 'account.custom', 'ACCOUNT')),
  }
}

/** What those with a site and with lines can read too. */
export async function siteAndItemLayout(tx: Transaction): Promise<RuleLayout> {
  return {
    ...fieldsOf('site', { string: `key name ${ADDRESS}` }),
    ...(await customLayout(tx, 'site.custom', 'SITE')),
    ...fieldsOf('line.item', {
      string: 'code name family group category subcategory unit',
      bool: 'isComposite',
      decimal: 'price discountPercent weight volume',
    }),
    ...(await customLayout(tx, 'line.item.custom', 'ITEM')),
  }
}

function ruleValue(value: unknown): RuleValue | undefined {
  if (value === null || value === undefined || value === '') return null
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return String(value)
  if (value instanceof Date) return isoDate(value)
  return 'isZero' in (value as object) ? format(value as Decimal) : undefined
}

/** The plain fields of an object under their full names, without the empty ones. A `Date` counts as a day. */
export function rowOf(prefix: string, fields: object): RuleRow {
  const row: Record<string, RuleValue> = {}
  for (const [name, given] of Object.entries(fields)) {
    const value = ruleValue(given)
    if (value != null) row[`${prefix}.${name}`] = value
  }
  return row
}

/** Those of a row's fields that a layout has. */
export const within = (layout: RuleLayout, row: RuleRow): RuleRow =>
  Object.fromEntries(Object.entries(row).filter(([name]) => name in layout))

/** What rules have assigned below a prefix, by the rest of its name. */
export function assignedIn(
  prefix: string,
  layout: RuleLayout,
  before: RuleRow,
  after: RuleRow,
): Record<string, RuleValue> {
  if (before === after) return {}
  return Object.fromEntries(
    Object.entries(after)
      .filter(([name, value]) => layout[name]?.assignable && value !== (before[name] ?? null))
      .filter(([name]) => name.startsWith(`${prefix}.`) && !name.includes('.', prefix.length + 1))
      .map(([name, value]) => [name.slice(prefix.length + 1), value ?? null]),
  )
}
