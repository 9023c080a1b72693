import { groupBy, quote, userError, type Path, type Revision, type UserError } from '@fieldgraph/platform'
import type { Item, Tx } from '../database.ts'
import { shown } from './units.ts'

type Blame = (item: Item, code: string, path: Path, message: string) => void

async function vetCodes(tx: Tx, items: Item[], blame: Blame): Promise<void> {
  const changed = new Set(items.map(({ id }) => id))
  const [barcodes, extras] = [
    items.flatMap(({ barcode }) => barcode ?? []),
    items.flatMap(({ codes }) => codes.map(({ code }) => code)),
  ]
  const codes = [...barcodes, ...extras]
  const stored = await tx.$queryRaw<{ code: string; id: string }[]>`
    SELECT barcode AS code, id FROM sales.item WHERE barcode = ANY(${codes}::text[])
    UNION ALL SELECT code, item_id FROM sales.item_code WHERE code = ANY(${codes}::text[])`
  const holders = new Map(stored.filter(({ id }) => !changed.has(id)).map(({ code, id }) => [code, id]))
  for (const item of items) {
    const claim = (code: string, path: Path): void => {
      if ((holders.get(code) ?? item.id) === item.id) holders.set(code, item.id)
      else blame(item, 'BARCODE_TAKEN', path, `Another item has the code ${quote(code)}.`)
    }
    if (item.barcode) claim(item.barcode, ['barcode'])
    item.codes.forEach(({ code }, index) => claim(code, ['codes', index, 'code']))
  }
}

const isPlain = ({ components, isCatalogue, colours, sizes }: Item): boolean =>
  !isCatalogue && components.length + colours.length + sizes.length === 0

/** Components and catalogue items are one level deep, as the rows will be once all are stored. */
async function vetLinks(tx: Tx, revisions: Revision<Item>[], blame: Blame): Promise<void> {
  const items = revisions.map(({ after }) => after)
  const linked = items.flatMap(({ components, catalogueItemId }) =>
    [...components.map(({ itemId }) => itemId), catalogueItemId ?? []].flat(),
  )
  const stored = await tx.item.findMany({ where: { id: { in: [...new Set(linked)] } } })
  const byId = new Map([...stored, ...items].map((item) => [item.id, item]))
  for (const item of items) {
    item.components.forEach(({ itemId }, index) => {
      const part = byId.get(itemId)
      if (!part || !isPlain(part))
        blame(
          item,
          'INVALID_COMPONENT',
          ['components', index, 'item'],
          'A component must be a stored item without components, colours or sizes, and no catalogue item.',
        )
    })
    if (item.catalogueItemId && !byId.get(item.catalogueItemId)?.isCatalogue)
      blame(item, 'NOT_A_CATALOGUE_ITEM', ['catalogueItem'], 'catalogueItem must have isCatalogue.')
  }
  const others = items.map(({ id }) => id)
  for (const { before, after } of revisions) {
    if (before && isPlain(before) && !isPlain(after)) {
      const whole = await tx.item.findFirst({
        where: { id: { notIn: others }, components: { array_contains: [{ itemId: after.id }] } },
      })
      if (whole)
        blame(
          after,
          'INVALID_COMPONENT',
          [],
          `It is a component of ${whole.name}, so it can have no components, colours or sizes.`,
        )
    }
    if (
      before?.isCatalogue &&
      !after.isCatalogue &&
      (await tx.item.findFirst({ where: { id: { notIn: others }, catalogueItemId: after.id } }))
    )
      blame(after, 'IN_USE', ['isCatalogue'], 'Other items belong to this catalogue item.')
  }
}

const SHAPES = ['unit', 'tracksStock', 'tracksLots', 'colours', 'sizes'] as const

/** Stock that is there must stay reachable, and its history must keep its meaning. */
async function vetStock(tx: Tx, revisions: Revision<Item>[], blame: Blame): Promise<void> {
  const reshaped = revisions.filter(
    ({ before, after }) => before && SHAPES.some((name) => String(before[name]) !== String(after[name])),
  )
  const levels = groupBy(
    await tx.stockLevel.findMany({ where: { itemId: { in: reshaped.map(({ after }) => after.id) } } }),
    ({ itemId }) => itemId,
  )
  for (const { before, after } of reshaped) {
    const held =
      levels
        .get(after.id)
        ?.filter(({ quantity, reserved }) => !shown(quantity).isZero() || !shown(reserved).isZero()) ?? []
    const lacks = (known: string[], value: string): boolean => (value ? !known.includes(value) : known.length > 0)
    const broken = {
      unit: before!.unit !== after.unit && levels.has(after.id),
      tracksStock: !after.tracksStock && held.length > 0,
      tracksLots: before!.tracksLots !== after.tracksLots && held.length > 0,
      colours: held.some(({ colour }) => lacks(after.colours, colour)),
      sizes: held.some(({ size }) => lacks(after.sizes, size)),
    }
    for (const name of SHAPES)
      if (broken[name]) blame(after, 'IN_USE', [name], `${name} cannot change so, because stock is booked under it.`)
  }
}

/** What is wrong with items in the light of the others, and of stock. */
export async function vetItems(tx: Tx, revisions: Revision<Item>[]): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  const blame: Blame = ({ id }, ...fault) => faults.set(id, [...(faults.get(id) ?? []), userError(...fault)])
  await vetCodes(
    tx,
    revisions.map(({ after }) => after),
    blame,
  )
  await vetLinks(tx, revisions, blame)
  await vetStock(tx, revisions, blame)
  return faults
}
