import type { Tx } from '../database.ts'

/** The next number of a series. It returns to the series if the transaction fails. */
export async function drawNumber(tx: Tx, prefix: string): Promise<string> {
  const [series] = await tx.$queryRaw<{ counter: number }[]>`
    INSERT INTO sales.series AS series (prefix, last_number) VALUES (${prefix}, 1)
    ON CONFLICT (company_id, prefix) DO UPDATE SET last_number = series.last_number + 1
    RETURNING last_number AS counter`
  return `${prefix}-${String(series!.counter).padStart(6, '0')}`
}
