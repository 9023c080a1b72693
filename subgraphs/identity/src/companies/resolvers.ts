import { COMMON_SORTS, nameFilter, payload, tablePage } from '@fieldgraph/platform'
import type { Company, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { createCompany } from './create-company.ts'
import { updateCompany } from './update-company.ts'

export const companyResolvers: Resolvers = {
  Query: {
    companies: (_, args, { store, realm }) =>
      tablePage<Tx, Company>(args, {
        store: { ...store, read: realm.database.acrossCompanies },
        table: (tx) => tx.company,
        where: nameFilter(args),
        sort: COMMON_SORTS.CREATED,
      }),
  },
  Mutation: {
    createCompany: (_, args, context) => payload({}, () => createCompany(context, args)),
    updateCompany: (_, args, context) => payload({}, () => updateCompany(context, args)),
  },
}
