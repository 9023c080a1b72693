import { field, runUpsert, saveRevisions, upsertKeys, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Item } from '../database.ts'
import type { MutationUpsertItemsArgs } from '../generated/resolvers.ts'
import { decimal, percent } from '../money/decimal-input.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    price: decimal().nullable(),
    vatRate: percent.nullable(),
    tracksStock: field.withDefault(z.boolean(), false),
  })
  .partial()

export function upsertItems({ store, principal }: Context, args: MutationUpsertItemsArgs): Promise<Upserted<Item>> {
  return store.write('items', (tx, record) =>
    runUpsert<Item, z.output<typeof patch>>(tx, {
      actor: principal,
      args,
      noun: 'item',
      argument: 'items',
      patch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({ ...entity, name: '', price: null, vatRate: null, tracksStock: false }),
      table: tx.item,
      save: (revisions) => saveRevisions({ tx, record, table: 'sales.item', entity: 'Item' }, revisions),
    }),
  )
}
