import type { Account, KoaContextWithOIDC } from 'oidc-provider'
import type { User } from '../database.ts'
import type { Realm } from '../realm.ts'
import { companyWanted } from './client-metadata.ts'

export const CLAIMS = { openid: ['sub', 'company'], profile: ['name'], email: ['email', 'email_verified'] }

export function claimsOf({ id, companyId, name, email, personId }: User): { sub: string } & Record<string, unknown> {
  return { sub: id, company: companyId, name, ...(email && { email, email_verified: personId !== null }) }
}

export const userOf = (account: Account): User => account.user as User

/** An account is a user of one company. It is not found for a request that is meant for another. */
export async function findAccount(
  { database }: Realm,
  { oidc }: KoaContextWithOIDC,
  id: string,
): Promise<Account | undefined> {
  const companyId = companyWanted(oidc.client!, oidc.params)
  const user = await database.acrossCompanies((tx) => tx.user.findFirst({ where: { id, companyId, disabled: false } }))
  return user ? { accountId: id, user, claims: () => claimsOf(user) } : undefined
}
