import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { cancelDocument, reopenDocument } from './cancel-document.ts'
import { issueDocument } from './issue-document.ts'

export const issuingResolvers: Resolvers = {
  Mutation: {
    issueDocument: (_, args, context) => payload({}, () => issueDocument(context, args)),
    cancelDocument: (_, args, context) => payload({}, () => cancelDocument(context, args)),
    reopenDocument: (_, args, context) => payload({}, () => reopenDocument(context, args)),
  },
}
