import type { Decimal, DiscountMethod, VatMethod } from '@fieldgraph/pricing'
import type { Document, DocumentLine } from '../database.ts'

// JSON columns hold decimals as strings.
export type StoredAdjustment = { amount: string; reason: string | null; vatCategory: string; vatRate: string }
export type StoredVatTotal = { category: string; rate: string; base: string; amount: string }
export type PolicyDiscount = { ruleId: string; ruleVersion: number; ruleName: string; percent: string; amount: string }

/** What a line's net follows from. */
export type LineTerms = Pick<
  DocumentLine,
  | 'itemId'
  | 'description'
  | 'quantity'
  | 'price'
  | 'pricePer'
  | 'discountPercents'
  | 'discountAmount'
  | 'chargeAmount'
  | 'vatCategory'
  | 'vatRate'
>

/** What a document's totals follow from. */
export interface Terms {
  accountId: string | null
  currency: string
  pricesIncludeVat: boolean
  vatMethod: VatMethod
  discountMethod: DiscountMethod
  allocatedDiscount: Decimal
  allowances: StoredAdjustment[]
  charges: StoredAdjustment[]
  prepaid: Decimal
  rounding: Decimal
  lines: LineTerms[]
}

export type PricedLine = Omit<DocumentLine, 'companyId' | 'documentId'>

export type Figures = Pick<
  Document,
  'linesTotal' | 'allowancesTotal' | 'chargesTotal' | 'net' | 'vat' | 'gross' | 'payable' | 'vatBreakdown'
> & { lines: PricedLine[] }

export type DocumentWithLines = Document & { lines: PricedLine[] }

export function termsOf(stored: DocumentWithLines): Terms {
  return {
    ...stored,
    vatMethod: stored.vatMethod as VatMethod,
    discountMethod: stored.discountMethod as DiscountMethod,
    allowances: stored.allowances as StoredAdjustment[],
    charges: stored.charges as StoredAdjustment[],
  }
}
