import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { approveRequest, findApprovalRequests } from './approve-request.ts'

export const approvalResolvers: Resolvers = {
  Query: { approvalRequests: (_, args, context) => findApprovalRequests(context, args) },
  Mutation: { approveRequest: (_, args, context) => payload({}, () => approveRequest(context, args)) },
  ApprovalRequest: { isUsed: ({ rowKey }) => rowKey !== null },
}
