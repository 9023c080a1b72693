import { audit, type Author } from '../audit/audit.ts'
import { field } from '@fieldgraph/platform'
import type { Tx, User } from '../database.ts'
import { linkDeed, ssoSubject } from './link-sso-identity.ts'

export interface SsoClaims {
  iss: string
  sub: string
  [claim: string]: unknown
}

/** Microsoft has no `email_verified`. Its `xms_edov` says that the tenant has proved the address's domain. */
function verifiedEmail({ email, email_verified, xms_edov }: SsoClaims): string | undefined {
  const isVerified = [email_verified, xms_edov].some((claim) => claim === true || claim === 'true')
  return isVerified ? field.email.safeParse(email).data : undefined
}

/** By issuer and subject. A verified address makes the first link, and never replaces one. */
export async function matchUser(tx: Tx, author: Author, claims: SsoClaims): Promise<User | undefined> {
  const { iss: issuer } = claims
  const subject = ssoSubject.parse(claims.sub)
  const email = verifiedEmail(claims)
  const candidate = email ? await tx.user.findFirst({ where: { email, disabled: false } }) : null
  if (candidate) {
    const { count } = await tx.ssoLink.createMany({
      data: { issuer, subject, userId: candidate.id },
      skipDuplicates: true,
    })
    if (count > 0)
      await audit(tx, { ...author, userId: candidate.id }, [linkDeed(candidate.id, issuer, { to: subject })])
  }
  const link = await tx.ssoLink.findFirst({ where: { issuer, subject } })
  const user = link && (await tx.user.findFirst({ where: { id: link.userId, disabled: false } }))
  if (user) return user
  // With the subject, an administrator can make the link by hand.
  const changes = [
    {
      field: 'ssoIdentity',
      from: null,
      to: JSON.stringify({ issuer, subject, email: field.email.safeParse(claims.email).data }),
    },
  ]
  await audit(tx, { ...author, userId: link?.userId }, [{ action: 'SIGN_IN_FAILED', changes }])
  return undefined
}
