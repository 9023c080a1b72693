import { COMMON_SORTS, nameFilter, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import type { Account, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { upsertAccounts } from './upsert-accounts.ts'

export const accountResolvers: Resolvers = {
  Query: {
    account: (_, args, { store }) => store.read((tx) => queryByRef(tx.account, args)),
    accounts: (_, args, { store }) =>
      tablePage<Tx, Account>(args, {
        store,
        table: (tx) => tx.account,
        where: nameFilter(args),
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      }),
  },
  Mutation: { upsertAccounts: (_, args, context) => upsertPayload('accounts', () => upsertAccounts(context, args)) },
  Account: {
    __resolveReference: ({ externalId }, { load }) => load.accountByExternalId(externalId),
    balance: async ({ id }, _, { load }) => (await load.balance(id))?.formatted ?? null,
  },
  Task: {
    account: ({ accountNumber }, _, { load }) => (accountNumber ? load.accountByExternalId(accountNumber) : null),
  },
}
