import type { DiscountMethod, VatMethod } from '@fieldgraph/pricing'
import type { Tx } from '../database.ts'

export interface Settings {
  currency: string
  vatMethod: VatMethod
  discountMethod: DiscountMethod
}

export const VAT_METHODS = ['PER_LINE', 'ON_TOTALS'] as const
export const DISCOUNT_METHODS = ['CUMULATIVE', 'SEQUENTIAL'] as const

const DEFAULTS: Settings = { currency: 'EUR', vatMethod: 'ON_TOTALS', discountMethod: 'SEQUENTIAL' }

export async function loadSettings(tx: Tx): Promise<Settings> {
  return ((await tx.salesSettings.findFirst({ omit: { companyId: true } })) as Settings | null) ?? DEFAULTS
}
