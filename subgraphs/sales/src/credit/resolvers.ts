import { daysBetween, isoDate, payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { approveCredit, revokeCreditApproval } from './approve-credit.ts'

export const creditResolvers: Resolvers = {
  Mutation: {
    approveCredit: (_, args, context) => payload({}, () => approveCredit(context, args)),
    revokeCreditApproval: (_, { id }, context) => payload({}, () => revokeCreditApproval(context, id)),
  },
  Account: {
    balance: async ({ id }, _, { load, inBooks }) => inBooks((await load.standing(id))!.balance),
    async credit({ id, creditLimit }, _, { load, inBooks }) {
      const { balance, openOrders, unclearedCheques, exposure, oldestDue } = (await load.standing(id))!
      return {
        openOrders: await inBooks(openOrders),
        unclearedCheques: await inBooks(unclearedCheques),
        exposure: await inBooks(exposure),
        available: creditLimit && (await inBooks(creditLimit.minus(exposure))),
        overdueDays:
          oldestDue && balance.gt(0) ? Math.max(0, daysBetween(isoDate(oldestDue), (await load.company()).today)) : 0,
        approvals: await load.approvals(id),
      }
    },
  },
  CreditApproval: {
    amount: ({ amount }, _, { inBooks }) => inBooks(amount),
    used: ({ used }, _, { inBooks }) => inBooks(used),
  },
}
