import { findByRef, notFound, payload, placedAt, type UserError } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { MutationEquipDeviceArgs } from '../generated/resolvers.ts'
import { DEFAULT_PREFIXES, type SeriesKind } from '../series/series.ts'
import { upsertSeries } from '../series/upsert-series.ts'

export async function equipDevice(
  context: Context,
  { device, seriesCode, warehouse }: MutationEquipDeviceArgs,
): Promise<UserError[]> {
  const [found, own] = await context.store.read(
    async (tx) =>
      [
        await findByRef(tx.warehouse, { externalId: warehouse }),
        await tx.series.findMany({ where: { device } }),
      ] as const,
  )
  if (warehouse && !found) return [notFound('warehouse', { externalId: warehouse }, ['warehouse'])]
  const series = Object.entries(seriesCode ? DEFAULT_PREFIXES : {})
    .filter(([kind]) => !own.some((each) => each.kind === kind))
    .map(([kind, prefix]) => ({
      externalId: `${device}/${prefix}`,
      kind: kind as SeriesKind,
      device,
      prefix,
      code: seriesCode,
    }))
  const { userErrors } = await payload({}, () => upsertSeries(context, { series }))
  return placedAt(
    ['seriesCode'],
    userErrors.slice(0, 1).map((error) => ({ ...error, path: [] })),
  )
}
