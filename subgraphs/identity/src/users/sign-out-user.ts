import { parseInput, ref } from '@fieldgraph/platform'
import { z } from 'zod'
import { audit } from '../audit/audit.ts'
import type { Context } from '../context.ts'
import type { User } from '../database.ts'
import type { MutationSignOutUserArgs } from '../generated/resolvers.ts'
import { signOutEverywhere } from '../secrets/records.ts'
import { managedUser } from './managed-user.ts'

export function signOutUser(context: Context, args: MutationSignOutUserArgs): Promise<{ user: User }> {
  const target = parseInput(z.object({ user: ref }), args).user
  return context.write(async (tx) => {
    const user = await managedUser(context, tx, target)
    await tx.consent.deleteMany({ where: { userId: user.id } })
    await signOutEverywhere(tx, user.companyId, [user.id])
    await audit(tx, context.principal, [{ action: 'SIGNED_OUT', entity: 'User', entityId: user.id }])
    return { user }
  })
}
