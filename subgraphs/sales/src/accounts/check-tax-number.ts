import { beyondView, field, parseArguments } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Account } from '../database.ts'
import type { QueryCheckTaxNumberArgs, TaxNumberCheck } from '../generated/resolvers.ts'
import { loadSettings } from '../settings/settings.ts'
import { country } from './party-input.ts'
import { readTaxNumber } from './tax-number.ts'

const schema = z.object({ taxNumber: field.label(40), country: country.nullish() })

export function checkTaxNumber(
  { store }: Context,
  args: QueryCheckTaxNumberArgs,
): Promise<Omit<TaxNumberCheck, 'accounts'> & { accounts: Account[] }> {
  const input = parseArguments(schema, args)
  return store.snapshot(async (tx) => {
    const read = readTaxNumber(input.taxNumber, input.country ?? (await loadSettings(tx)).seller.address?.country)
    if (read.fault !== undefined) return { isValid: false, fault: read.fault, isCustomer: false, accounts: [] }
    const where = { taxNumber: read.number }
    return {
      isValid: read.isChecked || null,
      taxNumber: read.number,
      country: read.country,
      // A salesperson must learn that a prospect is a colleague's customer, and nothing more.
      isCustomer: (await beyondView(tx, () => tx.account.count({ where }))) > 0,
      accounts: await tx.account.findMany({ where, orderBy: { id: 'asc' }, take: 50 }),
    }
  })
}
