export interface Column {
  name: string
  type: 'TEXT' | 'NUMBER' | 'MONEY' | 'DATE' | 'BOOLEAN'
}

/** Numbers are exact decimals, and dates are as in ISO 8601. */
export type Cells = (string | null)[]

export interface Table {
  columns: Column[]
  /** There is at least one, which may be empty. A writer reads the first before it writes anything. */
  batches: AsyncIterable<Cells[]>
}

export const isNumber = ({ type }: { type: string }): boolean => type === 'NUMBER' || type === 'MONEY'
