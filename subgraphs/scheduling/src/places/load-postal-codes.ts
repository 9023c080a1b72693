import { refuseIfAny } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { writeSchedule } from '../database.ts'
import type { MutationLoadPostalCodesArgs } from '../generated/resolvers.ts'
import { readGeoNames } from './geonames.ts'
import { locateAgain } from './locate-again.ts'
import { savePostalCodes } from './save-postal-codes.ts'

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
    await savePostalCodes(writer, rows)
    return { loadedCount: rows.length, locatedCount: await locateAgain(writer) }
  })
}
