import { userError, type Merge, type Principal } from '@fieldgraph/platform'
import type { Account } from '../database.ts'
import { locksFor } from '../documents/locks.ts'
import type { Settings } from '../settings/settings.ts'

/** Otherwise a salesperson who may keep their accounts could lift the limits and the locks that bind them. */
export function guardTerms<Patch>(
  merge: Merge<Account, Patch>,
  principal: Principal,
  settings: Settings,
): Merge<Account, Patch> {
  if (!principal.userId) return merge
  const locks = locksFor(principal, settings)
  return (stored, changes, row) => {
    const account = merge(stored, changes, row)
    const keep = (scope: string, ...names: (keyof Account)[]): void => {
      for (const name of names.filter((each) => String(account[each]) !== String(stored[each])))
        row.report(userError('NOT_EDITABLE', [name], `Changing ${name} needs the scope ${scope}.`))
    }
    if (row.before && !principal.scopes.has('credit:write')) keep('credit:write', 'creditLimit', 'maxOverdueDays')
    if (locks.some((lock) => lock === `DISCOUNT_${settings.accountDiscountSlot}`))
      keep('prices:write', 'discountPercent')
    if (locks.includes('PRICE')) keep('prices:write', 'priceZone', 'pricingGroup')
    return account
  }
}
