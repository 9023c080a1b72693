import {
  customPatch,
  decimal,
  field,
  findByRefs,
  insertRows,
  link,
  loadCustomFields,
  mergeCustomValues,
  newId,
  ref,
  reportAt,
  upsertKeys,
  userError,
  type Entity,
  type Identified,
  type Merge,
  type RefIndex,
  type Report,
  type Upserted,
} from '@fieldgraph/platform'
import { ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { Item, Tx } from '../database.ts'
import { resolveVat, VAT_CATEGORIES } from '../documents/vat.ts'
import type { MutationUpsertItemsArgs } from '../generated/resolvers.ts'
import { asText, percent } from '../money/decimal-input.ts'
import { indexWords } from '../search/word-index.ts'
import { upsertRows } from '../write.ts'
import { checkVariant, requireUnit } from './units.ts'
import { vetItems } from './vet-items.ts'

const name = field.label()
const flag = field.withDefault(z.boolean(), false)
const positive = asText(decimal({ above: 0 }))

const patch = z
  .object({
    ...upsertKeys,
    name,
    active: field.withDefault(z.boolean(), true),
    price: decimal().nullable(),
    vatCategory: z.enum(VAT_CATEGORIES).nullable(),
    vatRate: percent.nullable(),
    discountPercent: field.withDefault(percent, ZERO),
    maxDiscountPercent: percent.nullable(),
    family: name.nullable(),
    group: name.nullable(),
    category: name.nullable(),
    subcategory: name.nullable(),
    unit: field.withDefault(name, 'piece'),
    units: field.clearableList(
      z
        .array(z.object({ name, count: field.withDefault(positive, '1'), equals: field.withDefault(positive, '1') }))
        .max(20)
        .superRefine(field.distinct((unit) => unit.name)),
    ),
    colours: field.clearableList(field.labels),
    sizes: field.clearableList(field.labels),
    tracksStock: flag,
    tracksLots: flag,
    components: field.clearableList(z.array(z.object({ item: ref, quantity: positive })).max(100)),
    isCatalogue: flag,
    catalogueItem: ref.nullable(),
    weight: decimal({ min: 0 }).nullable(),
    volume: decimal({ min: 0 }).nullable(),
    barcode: name.nullable(),
    codes: field.clearableList(
      z
        .array(z.object({ code: name, colour: orNull(name), size: orNull(name), unit: orNull(name) }))
        .max(1000)
        .superRefine(field.distinct(({ code }) => code)),
    ),
    customFields: customPatch,
  })
  .partial()

type Patch = z.output<typeof patch>

const blank = (entity: Entity): Item => ({
  ...entity,
  name: '',
  active: true,
  price: null,
  vatCategory: null,
  vatRate: null,
  discountPercent: ZERO,
  maxDiscountPercent: null,
  family: null,
  group: null,
  category: null,
  subcategory: null,
  unit: 'piece',
  units: [],
  colours: [],
  sizes: [],
  tracksStock: false,
  tracksLots: false,
  components: [],
  isCatalogue: false,
  catalogueItemId: null,
  weight: null,
  volume: null,
  barcode: null,
  codes: [],
  customFields: {},
})

function checkItem(item: Item, report: Report): void {
  const fault = (path: string, message: string): void => report(userError('INVALID_VALUE', [path], message))
  if (item.tracksLots && !item.tracksStock) fault('tracksLots', 'tracksLots needs tracksStock.')
  if (item.components.length > 0 && (item.tracksStock || item.colours.length + item.sizes.length > 0))
    fault('components', 'A composite item has no stock, colours or sizes of its own.')
  if (item.isCatalogue && (item.tracksStock || item.catalogueItemId))
    fault('isCatalogue', 'A catalogue item has no stock, and belongs to no other.')
  if (item.units.some((unit) => unit.name === item.unit))
    fault('units', `units must not name the base unit, ${item.unit}.`)
  resolveVat(item, ZERO, report)
  item.codes.forEach((code, index) => {
    checkVariant(item, code, reportAt(report, 'codes', index), false)
    requireUnit(item, code.unit, reportAt(report, 'codes', index))
  })
}

/** `newIds` holds the ids of the new items by their keys, so that an item can name one that comes later in the list. */
async function prepare(tx: Tx, patches: Patch[], newIds: Map<string | null, string>): Promise<Merge<Item, Patch>> {
  const fields = await loadCustomFields(tx, 'ITEM')
  const findStored = await findByRefs(
    tx.item,
    patches.flatMap(({ components = [], catalogueItem }) =>
      [...components.map(({ item }) => item), catalogueItem ?? []].flat(),
    ),
  )
  for (const { externalId } of patches) if (externalId) newIds.set(externalId, newId())
  const find: RefIndex<Pick<Identified, 'id'>> = (target) => {
    const id = newIds.get(target.externalId ?? null)
    return findStored(target) ?? (id === undefined ? undefined : { id })
  }
  return (stored, { components, catalogueItem, customFields, ...changes }, { before, report }) => {
    const item = {
      ...stored,
      ...changes,
      customFields: mergeCustomValues(fields, before?.customFields, customFields, report),
    }
    if (catalogueItem !== undefined)
      item.catalogueItemId = link(find, catalogueItem, 'item', report, 'catalogueItem')?.id ?? null
    if (components)
      item.components = components.map(({ item: part, quantity }, index) => ({
        itemId: link(find, part, 'item', report, 'components', index, 'item')?.id ?? '',
        quantity,
      }))
    checkItem(item, report)
    return item
  }
}

async function indexItems(tx: Tx, items: Item[]): Promise<void> {
  await indexWords(tx, 'item', items)
  await tx.itemCode.deleteMany({ where: { itemId: { in: items.map(({ id }) => id) } } })
  await insertRows(
    tx,
    'sales.item_code',
    items.flatMap(({ id, codes }) => codes.map(({ code }) => ({ code, itemId: id }))),
  )
}

export function upsertItems(context: Context, args: MutationUpsertItemsArgs): Promise<Upserted<Item>> {
  const newIds = new Map<string | null, string>()
  return upsertRows<Item, Patch>(context, args, (tx) => ({
    entity: 'Item',
    noun: 'item',
    argument: 'items',
    table: tx.item,
    patch,
    requiredWhenNew: ['name'],
    blank: (entity) => blank({ ...entity, id: newIds.get(entity.externalId) ?? entity.id }),
    prepare: (patches) => prepare(tx, patches, newIds),
    vet: (revisions) => vetItems(tx, revisions),
    derive: (rows) => indexItems(tx, rows),
  }))
}
