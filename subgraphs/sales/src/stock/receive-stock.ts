import { field, findByRefs, notFound, once, parseInput, ref, refuseIfAny, userError } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Item } from '../database.ts'
import type { MutationReceiveStockArgs } from '../generated/resolvers.ts'
import { decimal } from '../money/decimal-input.ts'
import { moveStock, stockShortages } from './move-stock.ts'

const schema = z.object({
  input: z.object({
    lines: z
      .array(z.object({ item: ref, quantity: decimal() }))
      .min(1)
      .max(10_000),
  }),
  idempotencyKey: field.idempotencyKey,
})

export function receiveStock(
  { store, principal }: Context,
  args: MutationReceiveStockArgs,
): Promise<{ items: Item[] }> {
  const { lines } = parseInput(schema, args).input
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const ids = await once(tx, { actor: principal, operation: 'receiveStock', args }, async () => {
      const find = await findByRefs(
        tx.item,
        lines.map(({ item }) => item),
      )
      refuseIfAny(
        lines.flatMap((line, index) => {
          const [item, path] = [find(line.item), ['input', 'lines', index, 'item']]
          if (!item) return notFound('item', line.item, path)
          return item.tracksStock ? [] : userError('STOCK_NOT_TRACKED', path, `${item.name} does not track stock.`)
        }),
      )
      const movements = lines.map(({ item, quantity }, index) => ({
        item: find(item)!,
        quantity,
        path: ['input', 'lines', index, 'quantity'],
      }))
      refuseIfAny(await stockShortages(tx, movements))
      await moveStock(tx, record, movements, null)
      return movements.map(({ item }) => item.id)
    })
    return { items: await tx.item.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } }) }
  })
}
