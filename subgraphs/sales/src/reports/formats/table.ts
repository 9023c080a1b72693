import type { Column } from '../report.ts'

/** Numbers are exact decimals, and dates are as in ISO 8601. */
export type Row = (string | null)[]

export interface Table {
  title: string
  subtitle: string
  columns: Column[]
  /** There is at least one, which may be empty. A writer reads the first before it writes anything. */
  batches: AsyncIterable<Row[]>
}

export { isNumber } from '@fieldgraph/tables'

/** `accountName` as `Account name`. */
export function labelOf({ name }: Column): string {
  const words = name.replaceAll('.', ' ').replaceAll(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  return words.charAt(0).toUpperCase() + words.slice(1)
}
