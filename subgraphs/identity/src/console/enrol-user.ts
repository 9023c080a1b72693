import { refuse } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { User } from '../database.ts'
import type { UserInput } from '../generated/resolvers.ts'
import { invitationLink } from '../passwords/invitation.ts'
import { resetLink } from '../passwords/reset.ts'
import { passwordFault, setPassword } from '../passwords/set-password.ts'
import { saveUsers } from '../users/upsert-users.ts'

export interface Enrolled {
  user: User
  /** Where the user chooses a password. Absent where one was given. */
  link?: string
}

/** Saves a user and opens the way in. An address's password from elsewhere is replaced only where that `resets`. */
export function enrolUser(
  context: Context,
  input: UserInput,
  { password, resets }: { password?: string; resets?: boolean },
): Promise<Enrolled> {
  const { realm, principal } = context
  return context.write(async (tx, record) => {
    const user = (await saveUsers(context, { tx, record }, { users: [input] })).rows[0]!
    const email = user.email!
    if (password === undefined)
      return { user, link: await (user.personId ? resetLink(realm, tx, user) : invitationLink(realm, tx, user)) }
    const fault = passwordFault(password, email)
    if (fault) refuse('INVALID_VALUE', ['password'], fault)
    if (!resets && (await tx.person.count({ where: { email } }))) {
      refuse('HAS_PASSWORD', ['password'], `${email} has a password already. Give none, and the user keeps it.`)
    }
    await tx.$executeRaw`SELECT set_config('fieldgraph.across_companies', 'on', true)`
    await setPassword(tx, principal, { email, password, joining: user.id })
    return { user }
  })
}
