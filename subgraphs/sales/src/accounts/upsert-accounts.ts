import {
  customPatch,
  decimal,
  field,
  findUsers,
  link,
  loadCustomFields,
  mergeCustomValues,
  outOfReach,
  ref,
  upsertKeys,
  userError,
  type Identified,
  type Merge,
  type RefIndex,
  type Upserted,
} from '@fieldgraph/platform'
import { ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Account, Tx } from '../database.ts'
import type { MutationUpsertAccountsArgs } from '../generated/resolvers.ts'
import { percent } from '../money/decimal-input.ts'
import { indexWords } from '../search/word-index.ts'
import { loadSettings } from '../settings/settings.ts'
import { upsertRows } from '../write.ts'
import { guardTerms } from './guard-terms.ts'
import { address, contacts, PAYMENT_METHODS, phone } from './party-input.ts'
import { readTaxNumber } from './tax-number.ts'

const days = z.int().min(0).max(3650)

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    active: field.withDefault(z.boolean(), true),
    taxNumber: field.label(40).nullable(),
    address: address.nullable(),
    email: field.email.nullable(),
    phone: phone.nullable(),
    contacts,
    creditLimit: decimal({ min: 0 }).nullable(),
    maxOverdueDays: days.nullable(),
    paymentDays: field.withDefault(days, 0),
    paymentMethod: field.withDefault(z.enum(PAYMENT_METHODS), 'ON_ACCOUNT'),
    priceZone: field.label().nullable(),
    pricingGroup: field.label().nullable(),
    discountPercent: field.withDefault(percent, ZERO),
    salesperson: ref.nullable(),
    customFields: customPatch,
  })
  .partial()

type Patch = z.output<typeof patch>

/** `owner` is the caller, where they reach their own accounts alone. */
async function prepare(tx: Tx, findUser: RefIndex<Identified>, owner: string | null): Promise<Merge<Account, Patch>> {
  const fields = await loadCustomFields(tx, 'ACCOUNT')
  const { seller } = await loadSettings(tx)
  return (stored, { salesperson, customFields, ...changes }, { before, report }) => {
    const account = {
      ...stored,
      ...changes,
      customFields: mergeCustomValues(fields, before?.customFields, customFields, report),
    }
    if (before && account.externalId !== before.externalId) {
      report(
        userError('IMMUTABLE', ['externalId'], "An account's externalId never changes, because tasks point to it."),
      )
    }
    if (changes.taxNumber) {
      const read = readTaxNumber(changes.taxNumber, account.address?.country ?? seller.address?.country)
      if (read.fault === undefined) account.taxNumber = read.number
      else report(userError('INVALID_TAX_NUMBER', ['taxNumber'], read.fault))
    }
    if (salesperson !== undefined)
      account.salespersonId = link(findUser, salesperson, 'user', report, 'salesperson')?.id ?? null
    if (owner && account.salespersonId !== owner && !(salesperson && !account.salespersonId))
      report(outOfReach(['salesperson'], "Someone else's account"))
    return account
  }
}

export async function upsertAccounts(context: Context, args: MutationUpsertAccountsArgs): Promise<Upserted<Account>> {
  const { view } = context.principal
  const owner = view?.accounts === 'OWN' ? view.userId : null
  const findUser = await findUsers(
    context,
    args.accounts.map(({ salesperson }) => salesperson),
  )
  return upsertRows<Account, Patch>(context, args, (tx) => ({
    entity: 'Account',
    noun: 'account',
    argument: 'accounts',
    table: tx.account,
    patch,
    requiredWhenNew: ['name'],
    blank: (entity) => ({
      ...entity,
      externalId: entity.externalId ?? entity.id,
      name: '',
      active: true,
      taxNumber: null,
      address: null,
      email: null,
      phone: null,
      contacts: [],
      creditLimit: null,
      maxOverdueDays: null,
      paymentDays: 0,
      paymentMethod: 'ON_ACCOUNT',
      priceZone: null,
      pricingGroup: null,
      discountPercent: ZERO,
      salespersonId: owner,
      customFields: {},
    }),
    prepare: async () => guardTerms(await prepare(tx, findUser, owner), context.principal, await loadSettings(tx)),
    derive: (rows) => indexWords(tx, 'account', rows),
  }))
}
