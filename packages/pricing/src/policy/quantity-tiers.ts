import type { Decimal } from '../decimal.ts'

export interface QuantityTier {
  minQuantity: Decimal
  percent: Decimal
}

/** The highest tier that the quantity reaches. Goods taken back earn the tier that selling them would. */
export function reachedTier(tiers: QuantityTier[], quantity: Decimal): QuantityTier | undefined {
  return tiers
    .filter(({ minQuantity }) => quantity.abs().gte(minQuantity))
    .sort((a, b) => b.minQuantity.comparedTo(a.minQuantity))[0]
}
