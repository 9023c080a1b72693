import { companyTimeZone, dateAt } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'

/** In the company's zone. */
export async function today(tx: Tx): Promise<string> {
  return dateAt(new Date(), await companyTimeZone(tx))
}
