import {
  customShape,
  field,
  findByRefs,
  IN_BULK,
  keysOf,
  listed,
  upsertOutcomes,
  userRefs,
  type Findable,
  type Identified,
  type Input,
  type Ref,
} from '@fieldgraph/platform'
import { findAccounts } from '../accounts/find-accounts.ts'
import { upsertAccounts } from '../accounts/upsert-accounts.ts'
import { fieldsOf, type SalesTransfer } from './fields.ts'

const ADDRESS = ['street', 'postalCode', 'city', 'country']

/** The API replaces an address whole. A file changes only the parts that it has columns for. */
export async function completeAddresses(
  table: Findable<Identified & { address: object | null }>,
  inputs: Input[],
): Promise<void> {
  const partial = inputs.filter(
    ({ address, externalId }) =>
      address && !ADDRESS.every((name) => name in (address as Input)) && field.externalId.safeParse(externalId).success,
  )
  const find = await findByRefs(table, partial as Ref[])
  for (const input of partial) input.address = { ...find(input as Ref)?.address, ...(input.address as Input) }
}

export const accountTransfer: SalesTransfer = {
  exportScope: 'accounts:read',
  layout: async (tx) => ({
    element: 'Account',
    fields: { ...fieldsOf('AccountInput'), customFields: await customShape(tx, 'ACCOUNT') },
    aliases: { accountNumber: 'externalId', customerNumber: 'externalId', vatNumber: 'taxNumber', vatId: 'taxNumber' },
  }),
  async write({ tx, context, changes }, accounts) {
    await completeAddresses(tx.account, accounts)
    return upsertOutcomes(accounts, await upsertAccounts(context, { accounts, ...IN_BULK }), changes)
  },
  filter: () => fieldsOf('AccountFilter'),
  async *read({ tx, context }, filter, since) {
    const pages = listed(tx, { log: 'sales', since, entity: 'Account' }, (page, only) =>
      findAccounts(context, { ...page, filter: { ...filter, ...only } }),
    )
    for await (const rows of pages) {
      const user = await userRefs(
        context,
        rows.map(({ salespersonId }) => salespersonId),
      )
      yield rows.map((row) => ({ ...row, ...keysOf(row), salesperson: user(row.salespersonId) }))
    }
  },
}
