import { field, findByRef, notFound, parseInput, ref, Refusal, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import { audit, type Deed } from '../audit/audit.ts'
import type { Context } from '../context.ts'
import type { User } from '../database.ts'
import type { MutationLinkSsoIdentityArgs } from '../generated/resolvers.ts'
import { signOutEverywhere } from '../secrets/records.ts'
import { managedUser } from '../users/managed-user.ts'

export const ssoSubject = field.text(255).min(1)

const schema = z.object({ user: ref, provider: ref, subject: ssoSubject.nullish() })

export function linkDeed(userId: string, issuer: string, { from, to }: { from?: string; to?: string | null }): Deed {
  const show = (subject?: string | null): string | null => (subject ? JSON.stringify({ issuer, subject }) : null)
  return {
    action: to ? 'SSO_LINKED' : 'SSO_UNLINKED',
    entity: 'User',
    entityId: userId,
    changes: [{ field: 'ssoIdentity', from: show(from), to: show(to) }],
  }
}

export function linkSsoIdentity(context: Context, args: MutationLinkSsoIdentityArgs): Promise<{ user: User }> {
  const { subject, ...refs } = parseInput(schema, args)
  return context.write(async (tx) => {
    const user = await managedUser(context, tx, refs.user)
    const provider = await findByRef(tx.ssoProvider, refs.provider)
    if (!provider) throw new Refusal([notFound('provider', refs.provider, ['provider'])])
    const link = { issuer: provider.issuer, userId: user.id }
    const former = await tx.ssoLink.findFirst({ where: link })
    if ((former?.subject ?? null) === (subject ?? null)) return { user }
    if (subject && (await tx.ssoLink.count({ where: { issuer: link.issuer, subject } })))
      refuse('SUBJECT_TAKEN', ['subject'], 'Another user is linked to this subject.')
    await tx.ssoLink.deleteMany({ where: link })
    if (subject) await tx.ssoLink.create({ data: { ...link, subject } })
    if (former) await signOutEverywhere(tx, user.companyId, [user.id])
    await audit(tx, context.principal, [linkDeed(user.id, link.issuer, { from: former?.subject, to: subject })])
    return { user }
  })
}
