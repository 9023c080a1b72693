import { Decimal, type Rule } from '@fieldgraph/pricing'
import type { PolicyRule } from '../database.ts'

/** Null stands for any. */
export type Conditions = { itemIds: string[] | null; accountIds: string[] | null }

export type Action = { quantityTiers: { minQuantity: string; percent: string }[] }

export interface NamedRule extends Rule {
  name: string
  version: number
}

export function toRule({ id, name, version, conditions, action }: PolicyRule): NamedRule {
  const quantityTiers = (action as Action).quantityTiers.map(({ minQuantity, percent }) => ({
    minQuantity: new Decimal(minQuantity),
    percent: new Decimal(percent),
  }))
  return { id, name, version, ...(conditions as Conditions), quantityTiers }
}
