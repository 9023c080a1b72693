import { refuseIfAny } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { writeSchedule } from '../database.ts'
import type { MutationLoadPostalCodesArgs } from '../generated/resolvers.ts'
import { readGeoNames } from './geonames.ts'
import { locateAgain } from './locate-again.ts'

export function loadPostalCodes(
  context: Context,
  { table, replace }: MutationLoadPostalCodesArgs,
): Promise<{ loadedCount: number; locatedCount: number }> {
  const { rows, faults } = readGeoNames(table)
  refuseIfAny(faults)
  return writeSchedule(context, async (writer) => {
    const { tx } = writer
    if (replace)
      await tx.postalCode.deleteMany({ where: { country: { in: [...new Set(rows.map(({ country }) => country))] } } })
    await tx.$executeRaw`
      INSERT INTO scheduling.postal_code (code, country, place, latitude, longitude)
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
        AS (code text, country text, place text, latitude float8, longitude float8)
      ON CONFLICT (company_id, code, country, place) DO UPDATE SET latitude = excluded.latitude, longitude = excluded.longitude`
    return { loadedCount: rows.length, locatedCount: await locateAgain(writer) }
  })
}
