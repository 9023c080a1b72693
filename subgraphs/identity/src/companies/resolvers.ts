import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { createCompany } from './create-company.ts'
import { updateCompany } from './update-company.ts'

export const companyResolvers: Resolvers = {
  Mutation: {
    createCompany: (_, args, context) => payload({}, () => createCompany(context, args)),
    updateCompany: (_, args, context) => payload({}, () => updateCompany(context, args)),
  },
}
