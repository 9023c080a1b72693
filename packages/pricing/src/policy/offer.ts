import { mul, total, type Fixed } from './fixed.ts'
import type { Rule, Standing, Subject, SubjectLine } from './policy.ts'

/** A line as the rules work on it. */
export interface Row {
  index: number
  line: SubjectLine
  quantity: Fixed
  worth: Fixed
  /** Unrounded, after the rules so far. */
  value: Fixed
}

/** So much off a row, unrounded, in the document's prices. */
export interface Cut {
  row: Row
  amount: Fixed
  percent?: string
}

/** What is lacking for a rule, or for its next step. */
export interface Lack {
  itemId?: string | null
  quantity?: Fixed
  value?: Fixed
  /** Completes "2 more cases for …". */
  gain: string
}

/** What an action would give on some rows as they stand. */
export interface Offer {
  cuts?: Cut[]
  /** The cuts make one sum, and hold together or not at all. */
  isWhole?: boolean
  free?: { itemId: string; quantity: Fixed }[]
  expands?: Row[]
  lacks?: Lack[]
}

export interface Scene {
  subject: Subject
  standing: Standing
  rule: Rule
}

export const quantityOf = (rows: Row[]): Fixed => total(rows.map(({ quantity }) => quantity))

/** Without VAT, in the company's currency. */
export const valueOf = (rows: Row[]): Fixed => total(rows.map(({ value, worth }) => mul(value, worth)))

export const worthOf = (cuts: Cut[]): Fixed => total(cuts.map(({ amount, row }) => mul(amount, row.worth)))

export function byItem(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const { itemId } = row.line
    if (itemId !== null && !groups.get(itemId)?.push(row)) groups.set(itemId, [row])
  }
  return groups
}
