import { companyTimeZone } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'

export const territoryZone = async (tx: Tx, name: string): Promise<string> =>
  (await tx.territory.findFirst({ where: { name } }))?.timeZone ?? (await companyTimeZone(tx))
