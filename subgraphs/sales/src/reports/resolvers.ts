import type { Resolvers } from '../generated/resolvers.ts'
import { accountLedger } from './account-ledger.ts'

export const reportResolvers: Resolvers = {
  Query: { accountLedger: (_, args, context) => accountLedger(context, args) },
  AccountLedger: { account: ({ accountId }, _, { load }) => load.account(accountId) },
  LedgerEntry: { document: ({ documentId }, _, { load }) => (documentId ? load.document(documentId) : null) },
}
