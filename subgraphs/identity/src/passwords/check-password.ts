import { throttled } from '../access/throttle.ts'
import { audit } from '../audit/audit.ts'
import { asCompany, type Tx, type User } from '../database.ts'
import { field } from '@fieldgraph/platform'
import type { Realm } from '../realm.ts'
import { matchesHash } from '../secrets/hash.ts'

export interface PasswordAttempt {
  email: string
  password: string
  clientId: string
  address: string
  /** Those that the attempt is for. */
  companies: { id?: string; allowBasicAuth?: boolean }
}

export interface PasswordProof {
  person: { id: string; passwordHash: string }
  /** The person's enabled users in those companies. */
  users: User[]
}

async function usersOf(tx: Tx, personId: string, companies: PasswordAttempt['companies']): Promise<User[]> {
  const users = await tx.user.findMany({ where: { personId, disabled: false } })
  const fitting = await tx.company.findMany({
    where: { AND: [companies, { id: { in: users.map(({ companyId }) => companyId) } }] },
  })
  return users.filter(({ companyId }) => fitting.some(({ id }) => id === companyId))
}

/** Undefined where the password is wrong or nobody has the address. Throws TooManyAttempts. */
export function checkPassword(
  realm: Realm,
  { password, companies, clientId, address, ...attempt }: PasswordAttempt,
): Promise<PasswordProof | undefined> {
  const email = field.email.safeParse(attempt.email).data ?? ''
  return throttled(realm, { account: email, address }, async () => {
    const person = await realm.database.installation.person.findUnique({ where: { email } })
    const isRight = await matchesHash(password, person?.passwordHash)
    if (!person) return undefined
    return realm.database.acrossCompanies(async (tx) => {
      const users = await usersOf(tx, person.id, companies)
      if (isRight) return { person, users }
      for (const { companyId, id } of users) {
        await asCompany(tx, companyId, () =>
          audit(tx, { clientId, address, userId: id }, [{ action: 'SIGN_IN_FAILED' }]),
        )
      }
      return undefined
    })
  })
}
