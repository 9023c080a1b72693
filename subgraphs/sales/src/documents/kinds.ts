import type { Kind, LineStock } from '../database.ts'

export const KINDS = ['QUOTATION', 'ORDER', 'DELIVERY_NOTE', 'INVOICE', 'CREDIT_NOTE', 'GIFT'] as const satisfies Kind[]

export const isKind = (text: unknown): text is Kind => KINDS.some((kind) => kind === text)

export interface Effects {
  /** Multiplies the amount that is booked to the account. */
  ledger: 1 | 0 | -1
  stock?: LineStock['effect']
  /** The kinds that it can be converted to. */
  next: Kind[]
}

export const EFFECTS: Record<Kind, Effects> = {
  QUOTATION: { ledger: 0, next: ['ORDER', 'DELIVERY_NOTE', 'INVOICE'] },
  ORDER: { ledger: 0, stock: 'RESERVE', next: ['DELIVERY_NOTE', 'INVOICE'] },
  DELIVERY_NOTE: { ledger: 0, stock: 'OUT', next: ['INVOICE'] },
  INVOICE: { ledger: 1, stock: 'OUT', next: ['CREDIT_NOTE'] },
  CREDIT_NOTE: { ledger: -1, stock: 'IN', next: [] },
  GIFT: { ledger: 0, stock: 'OUT', next: [] },
}
