import { queryByRef, upsertPayload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { checkTaxNumber } from './check-tax-number.ts'
import { findAccounts } from './find-accounts.ts'
import { upsertAccounts } from './upsert-accounts.ts'

export const accountResolvers: Resolvers = {
  Query: {
    account: (_, args, { store }) => store.read((tx) => queryByRef(tx.account, args)),
    accounts: (_, args, context) => findAccounts(context, args),
    checkTaxNumber: (_, args, context) => checkTaxNumber(context, args),
  },
  Mutation: { upsertAccounts: (_, args, context) => upsertPayload('accounts', () => upsertAccounts(context, args)) },
  Account: { __resolveReference: ({ externalId }, { load }) => load.accountByExternalId(externalId) },
  Task: {
    account: (task, _, { load }) => load.accountByExternalId((task as { accountNumber?: string | null }).accountNumber),
  },
}
