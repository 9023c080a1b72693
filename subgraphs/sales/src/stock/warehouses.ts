import { actorOf, field, newEntity, saveRevisions, upsertKeys, type Ref, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Books, Tx, Warehouse } from '../database.ts'
import type { MutationUpsertWarehousesArgs } from '../generated/resolvers.ts'
import { STOCK_CHECKS } from '../settings/settings.ts'
import { upsertRows } from '../write.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    kind: field.withDefault(z.enum(['DEPOT', 'VAN']), 'DEPOT'),
    stockCheck: z.enum(STOCK_CHECKS).nullable(),
  })
  .partial()

const BLANK = { name: 'Main warehouse', kind: 'DEPOT', stockCheck: null } as const

export function upsertWarehouses(context: Context, args: MutationUpsertWarehousesArgs): Promise<Upserted<Warehouse>> {
  return upsertRows<Warehouse, z.output<typeof patch>>(context, args, (tx) => ({
    entity: 'Warehouse',
    noun: 'warehouse',
    argument: 'warehouses',
    table: tx.warehouse,
    patch,
    requiredWhenNew: ['name'],
    blank: (entity) => ({ ...entity, ...BLANK }),
  }))
}

/** The warehouse for whatever names none. It is made when it is first needed. */
export async function mainWarehouse({ tx, record }: Books, companyId: string): Promise<Warehouse> {
  const stored = await tx.warehouse.findFirst({ where: { externalId: 'main' } })
  if (stored) return stored
  const after = { ...newEntity(companyId, 'main'), ...BLANK }
  await saveRevisions({ tx, record, table: 'sales.warehouse', entity: 'Warehouse' }, [{ before: undefined, after }])
  return after
}

/** That of the device which the caller acts as. */
export function deviceWarehouse(tx: Tx): Ref | undefined {
  const externalId = actorOf(tx).device?.warehouse
  return externalId ? { externalId } : undefined
}
