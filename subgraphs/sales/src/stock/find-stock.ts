import { ApiError, COMMON_SORTS, field, parseArguments, ref, tablePage, type Page } from '@fieldgraph/platform'
import { sum, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Item, StockMovement, Tx } from '../database.ts'
import type { ItemStockArgs, QueryStockMovementsArgs } from '../generated/resolvers.ts'
import { factorOf, findUnit, shown, unknownUnit } from '../items/units.ts'
import { idOf } from '../lists/conditions.ts'

const schema = z.object({ filter: field.filter({ item: ref, warehouse: ref, document: ref, kind: z.string() }) })

export async function findMovements({ store }: Context, args: QueryStockMovementsArgs): Promise<Page<StockMovement>> {
  const { item, warehouse, document, kind } = parseArguments(schema, args).filter
  const where = await store.read(async (tx) => ({
    kind,
    itemId: await idOf(tx.item, item),
    warehouseId: await idOf(tx.warehouse, warehouse),
    documentId: await idOf(tx.document, document),
  }))
  return tablePage<Tx, StockMovement>(args, {
    store,
    table: (tx) => tx.stockMovement,
    where,
    sort: COMMON_SORTS.CREATED,
  })
}

export async function stockOf(
  { load }: Context,
  item: Item,
  args: ItemStockArgs,
  column: 'quantity' | 'reserved',
): Promise<Decimal | null> {
  if (!item.tracksStock) return null
  const { warehouse } = parseArguments(z.object({ warehouse: ref.nullish() }), args)
  const unit = findUnit(item, args.unit)
  if (!unit) throw new ApiError('BAD_USER_INPUT', unknownUnit(item, args.unit))
  const only = warehouse && (warehouse.id ?? (await load.warehouseByExternalId(warehouse.externalId))?.id)
  const levels = (await load.levels(item.id)).filter(({ warehouseId }) => !warehouse || warehouseId === only)
  return shown(sum(levels.map((level) => level[column])).div(factorOf(unit)))
}
