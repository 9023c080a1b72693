import { decimal, field, groupBy, parseInput, ref, userError } from '@fieldgraph/platform'
import { sum, ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type {
  MutationCountStockArgs,
  MutationReceiveStockArgs,
  MutationTransferStockArgs,
  MutationWriteOffStockArgs,
} from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { bookStock, stockFields, type StockPayload } from './book-stock.ts'
import { shelfOf, type Movement } from './movement.ts'
import { pickLots } from './pick-lots.ts'

const read = <Shape extends z.ZodRawShape>(shape: Shape, args: object): z.output<z.ZodObject<Shape>> =>
  (
    parseInput(z.object({ input: z.object(shape), idempotencyKey: field.idempotencyKey }), args) as {
      input: z.output<z.ZodObject<Shape>>
    }
  ).input

const warehouse = ref.nullish()
const reversed = (movement: Movement): Movement => ({ ...movement, quantity: movement.quantity.negated() })

export function receiveStock(context: Context, args: MutationReceiveStockArgs): Promise<StockPayload> {
  const input = read({ warehouse, ...stockFields(decimal()) }, args)
  return bookStock(context, { operation: 'receiveStock', args }, input, async (desk) =>
    pickLots(
      desk.tx,
      await desk.read('RECEIPT', await desk.warehouse(input.warehouse, 'warehouse'), true),
      desk.date,
      desk.report,
    ),
  )
}

function takeOut(
  context: Context,
  args: MutationWriteOffStockArgs,
  operation: string,
  kind: 'DAMAGE' | 'USAGE',
): Promise<StockPayload> {
  const input = read({ warehouse, ...stockFields(decimal({ above: 0 })) }, args)
  return bookStock(context, { operation, args }, input, async (desk) => {
    const lines = await desk.read(kind, await desk.warehouse(input.warehouse, 'warehouse'))
    return pickLots(desk.tx, lines.map(reversed), desk.date, desk.report)
  })
}

export const writeOffStock = (context: Context, args: MutationWriteOffStockArgs): Promise<StockPayload> =>
  takeOut(context, args, 'writeOffStock', 'DAMAGE')

export const useStock = (context: Context, args: MutationWriteOffStockArgs): Promise<StockPayload> =>
  takeOut(context, args, 'useStock', 'USAGE')

export function transferStock(context: Context, args: MutationTransferStockArgs): Promise<StockPayload> {
  const input = read({ from: warehouse, to: warehouse, ...stockFields(decimal({ above: 0 })) }, args)
  return bookStock(context, { operation: 'transferStock', args }, input, async (desk) => {
    const [from, to] = [await desk.warehouse(input.from, 'from'), await desk.warehouse(input.to, 'to')]
    if (from.id === to.id) desk.report(userError('INVALID_VALUE', ['to'], 'to must be another warehouse than from.'))
    const kind = from.kind === to.kind ? 'TRANSFER' : to.kind === 'VAN' ? 'LOADING' : 'UNLOADING'
    const out = await pickLots(desk.tx, (await desk.read(kind, from)).map(reversed), desk.date, desk.report)
    return [...out, ...out.map((movement) => ({ ...reversed(movement), warehouseId: to.id }))]
  })
}

export function countStock(
  context: Context,
  args: MutationCountStockArgs,
  level = decimal({ min: 0 }),
): Promise<StockPayload> {
  const input = read(
    {
      warehouse,
      complete: field.withDefault(z.boolean(), false),
      ...stockFields(level, args.input.complete ? 0 : 1),
    },
    args,
  )
  return bookStock(context, { operation: 'countStock', args }, input, async ({ tx, report, ...desk }) => {
    const counted = await desk.warehouse(input.warehouse, 'warehouse')
    const lines = await desk.read('COUNT', counted, true)
    for (const { item, lot, path } of lines)
      if (item.tracksLots && !lot) report(userError('REQUIRED', [...path, 'lot'], `lot is required for ${item.name}.`))
    const itemId = input.complete ? undefined : { in: lines.map(({ item }) => item.id) }
    const levels = await tx.stockLevel.findMany({ where: { warehouseId: counted.id, itemId } })
    const items = new Map(
      (await tx.item.findMany({ where: { id: { in: [...new Set(levels.map((level) => level.itemId))] } } })).map(
        (item) => [item.id, item],
      ),
    )
    const booked = levels.map(({ itemId: id, warehouseId, colour, size, lot, quantity }): Movement => ({
      kind: 'COUNT',
      item: items.get(id)!,
      warehouseId,
      colour,
      size,
      lot,
      quantity: quantity.negated(),
      reserved: ZERO,
      origin: null,
      path: [],
    }))
    // Goods that lie in two places are counted in two lines.
    return [...groupBy([...lines, ...booked], (each) => shelfOf(each) + each.lot).values()]
      .filter(([first]) => input.complete || first!.path.length > 0)
      .map((group) => {
        const difference = sum(group.map(({ quantity }) => quantity))
        return { ...group[0]!, quantity: shown(difference).isZero() ? ZERO : difference }
      })
  })
}
