import type { Decimal } from '@fieldgraph/pricing'
import type { Transaction } from '../database/transaction.ts'

export const CUSTOM_FIELD_TYPES = ['TEXT', 'INTEGER', 'DECIMAL', 'BOOLEAN', 'DATE', 'CHOICE'] as const

export interface CustomField {
  owner: string
  name: string
  label: string
  type: (typeof CUSTOM_FIELD_TYPES)[number]
  required: boolean
  /** A retired field keeps its values and takes no new ones. */
  active: boolean
  choices: string[]
  min: Decimal | null
  max: Decimal | null
}

/** The company's own fields of one kind of row, such as `ACCOUNT`. Any subgraph can own rows that have them. */
export function loadCustomFields(tx: Transaction, ...owners: string[]): Promise<CustomField[]> {
  return tx.$queryRaw`
    SELECT owner, name, label, type, required, active, choices, min, max FROM platform.custom_field WHERE owner = ANY (${owners}::text[]) ORDER BY name`
}
