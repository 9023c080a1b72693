import {
  collectErrors,
  decimal,
  field,
  findByRefs,
  isoDate,
  link,
  ref,
  refuseIfAny,
  reportAt,
  userError,
  type Ref,
  type Report,
} from '@fieldgraph/platform'
import { ZERO, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Books, Item, MovementKind, StockMovement, Warehouse } from '../database.ts'
import { checkVariant, factorOf, requireUnit } from '../items/units.ts'
import { today } from '../money/today.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'
import { moveStock } from './move-stock.ts'
import type { Movement } from './movement.ts'
import { mainWarehouse } from './warehouses.ts'

const name = field.label().nullish()
const line = z.object({
  item: ref,
  quantity: decimal(),
  unit: name,
  colour: name,
  size: name,
  lot: name,
  expiresOn: field.date.nullish(),
})

export type StockLine = z.output<typeof line>

export const stockFields = (
  quantity: z.ZodType<Decimal>,
  minLines = 1,
): { lines: z.ZodType<StockLine[]>; note: z.ZodType<string | null | undefined> } => ({
  lines: z.array(line.extend({ quantity })).min(minLines).max(10_000),
  note: field.text(2000).nullish(),
})

export interface StockPayload {
  items: Item[]
  movements: StockMovement[]
}

/** What an operation needs to turn its lines into movements. Paths start at its input. */
export interface StockDesk extends Books {
  date: string
  report: Report
  /** The main one where none is named. */
  warehouse(target: Ref | null | undefined, path: string): Promise<Warehouse>
  /** One for each valid line, with its quantity in base units. `makesLots` creates those that are new. */
  read(kind: MovementKind, warehouse: Warehouse, makesLots?: boolean): Promise<Movement[]>
}

async function keepLot(
  { tx, record }: Books,
  item: Item,
  { lot: code, expiresOn }: StockLine,
  makesLots: boolean,
  report: Report,
): Promise<void> {
  const stored = await tx.lot.findFirst({ where: { itemId: item.id, code: code! } })
  if (!stored && makesLots) {
    const lot = await tx.lot.create({
      data: { itemId: item.id, code: code!, expiresOn: expiresOn ? new Date(expiresOn) : null },
    })
    record('Lot', undefined, { ...lot, id: item.id })
  }
  const known = stored?.expiresOn ? isoDate(stored.expiresOn) : null
  if (stored && expiresOn && expiresOn !== known)
    report(
      userError('EXPIRY_MISMATCH', ['expiresOn'], `Lot ${code} ${known ? `expires on ${known}` : 'does not expire'}.`),
    )
}

async function readLines(
  books: Books,
  lines: StockLine[],
  base: Pick<Movement, 'kind' | 'warehouseId'>,
  makesLots: boolean,
  report: Report,
): Promise<Movement[]> {
  const find = await findByRefs(
    books.tx.item,
    lines.map(({ item }) => item),
  )
  const movements: Movement[] = []
  for (const [index, input] of lines.entries()) {
    const path = ['lines', index]
    const here = reportAt(report, ...path)
    const item = link(find, input.item, 'item', here, 'item')
    if (item && !item.tracksStock && base.kind !== 'USAGE')
      here(userError('STOCK_NOT_TRACKED', ['item'], `${item.name} does not track stock.`))
    if (!item?.tracksStock) continue
    checkVariant(item, input, here)
    if (input.lot && !item.tracksLots) here(userError('UNKNOWN_LOT', ['lot'], `${item.name} does not track lots.`))
    else if (input.lot) await keepLot(books, item, input, makesLots, here)
    else if (input.expiresOn) here(userError('REQUIRED', ['lot'], 'lot is required with expiresOn.'))
    const quantity = input.quantity.times(factorOf(requireUnit(item, input.unit, here)))
    movements.push({
      ...base,
      item,
      colour: input.colour ?? '',
      size: input.size ?? '',
      lot: input.lot ?? '',
      quantity,
      reserved: ZERO,
      origin: null,
      path,
    })
  }
  return movements
}

/** The frame of every operation on stock that is no document: all or nothing, and once per idempotency key. */
export function bookStock(
  context: Context,
  attempt: Parameters<typeof writeOnce>[1],
  { lines, note }: { lines: StockLine[]; note?: string | null },
  plan: (desk: StockDesk) => Promise<Movement[]>,
): Promise<StockPayload> {
  return writeOnce(
    context,
    attempt,
    async (books) => {
      const { tx } = books
      const date = await today(tx)
      const movements = await collectErrors(['input'], (report) =>
        plan({
          ...books,
          date,
          report,
          warehouse: async (target, path) =>
            link(await findByRefs(tx.warehouse, target ? [target] : []), target, 'warehouse', report, path) ??
            mainWarehouse(books, context.principal.companyId),
          read: (kind, warehouse, makesLots = false) =>
            readLines(books, lines, { kind, warehouseId: warehouse.id }, makesLots, report),
        }),
      )
      const { ids, shortages } = await moveStock(books, movements, {
        date: new Date(date),
        note,
        stockCheck: (await loadSettings(tx)).stockCheck,
      })
      refuseIfAny(shortages.map((error) => ({ ...error, path: ['input', ...error.path] })))
      return { ids, itemIds: [...new Set(movements.map(({ item }) => item.id))] }
    },
    async (tx, { ids, itemIds }) => ({
      items: await tx.item.findMany({ where: { id: { in: itemIds } }, orderBy: { id: 'asc' } }),
      movements: await tx.stockMovement.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } }),
    }),
  )
}
