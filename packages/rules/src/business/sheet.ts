/** Decimals and dates are strings. */
export type Value = string | boolean | null

/** By full name, such as `document.note` or `line.item.price`. A row never changes: an assignment makes another. */
export type Row = Readonly<Record<string, Value | undefined>>

/** A task, document or collection, as rules see it. */
export interface Sheet {
  header: Row
  lines: readonly Row[]
}

export interface FieldSpec {
  type: 'string' | 'bool' | 'decimal'
  /** `EARLY` is for what the price depends on, which is settled before the rules on save run. */
  assignable?: 'EARLY' | 'ALWAYS'
}

export type Layout = Record<string, FieldSpec>

export const isOfLine = (field: string): boolean => field.startsWith('line.')

export const valueIn = (row: Row | undefined, field: string): Value => row?.[field] ?? null
