export const KINDS = ['QUOTATION', 'ORDER', 'DELIVERY_NOTE', 'INVOICE', 'CREDIT_NOTE', 'GIFT'] as const

export type Kind = (typeof KINDS)[number]

type Sign = 1 | 0 | -1

/** What issuing does. Each sign multiplies the document's amount or quantities. */
export interface Effects {
  prefix: string
  credit: Sign
  ledger: Sign
  stock: Sign
}

export const EFFECTS: Record<Kind, Effects> = {
  QUOTATION: { prefix: 'QUO', credit: 0, ledger: 0, stock: 0 },
  ORDER: { prefix: 'ORD', credit: 1, ledger: 0, stock: 0 },
  DELIVERY_NOTE: { prefix: 'DEL', credit: 1, ledger: 0, stock: -1 },
  INVOICE: { prefix: 'INV', credit: 1, ledger: 1, stock: -1 },
  CREDIT_NOTE: { prefix: 'CRN', credit: -1, ledger: -1, stock: 1 },
  GIFT: { prefix: 'GFT', credit: 0, ledger: 0, stock: -1 },
}
