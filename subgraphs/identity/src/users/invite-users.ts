import {
  field,
  MAX_PAGE_SIZE,
  once,
  parseInput,
  queueMail,
  ref,
  refuseIfAny,
  renderMail,
  userError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { audit } from '../audit/audit.ts'
import type { Context } from '../context.ts'
import type { User } from '../database.ts'
import type { MutationInviteUsersArgs } from '../generated/resolvers.ts'
import { INVITATION_MAIL, invitationLink } from '../passwords/invitation.ts'
import { managedUsers } from './managed-user.ts'

const schema = z.object({ users: z.array(ref).max(MAX_PAGE_SIZE), idempotencyKey: field.idempotencyKey })

export function inviteUsers(context: Context, args: MutationInviteUsersArgs): Promise<{ users: User[] }> {
  const { realm, principal: actor } = context
  const refs = parseInput(schema, args).users
  return context.write(async (tx) => {
    const users = await managedUsers(context, tx, refs, (index) => ['users', index])
    await once(tx, { actor, operation: 'inviteUsers', args }, async () => {
      refuseIfAny(
        users.flatMap(({ name, email, disabled }, index) => {
          if (!email) return userError('NO_EMAIL', ['users', index], `${name} has no e-mail address.`)
          return disabled ? userError('USER_DISABLED', ['users', index], `${name} is disabled.`) : []
        }),
      )
      const company = await tx.company.findFirstOrThrow()
      for (const user of new Set(users)) {
        const values = { name: user.name, company: company.name, link: await invitationLink(realm, tx, user) }
        await queueMail(tx, { actor, vault: realm.vault, mail: await renderMail(user.email!, INVITATION_MAIL, values) })
        await audit(tx, actor, [{ action: 'INVITED', entity: 'User', entityId: user.id }])
      }
      return true
    })
    return { users }
  })
}
