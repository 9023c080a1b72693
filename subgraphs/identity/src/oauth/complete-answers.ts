import { SCOPES } from '@fieldgraph/platform'
import type { Middleware } from 'koa'
import type { KoaContextWithOIDC, Session } from 'oidc-provider'
import { IDENTITY_SCOPES } from '../access/rights.ts'
import { audit } from '../audit/audit.ts'
import { asCompany } from '../database.ts'
import type { Realm } from '../realm.ts'
import { digest } from '../secrets/hash.ts'
import { POLL_SECONDS } from './device-adapter.ts'
import { endGrants } from './record-adapter.ts'

/** Logout ends the tokens that the browser's session gave out. */
async function finishLogout(realm: Realm, { uid, accountId, state }: Session, address: string): Promise<void> {
  // The library also ends a session when its browser signs in to another company, which is no logout.
  const isSwitch = ['authorize', 'device'].some((path) =>
    String(state?.postLogoutRedirectUri).startsWith(`${realm.issuer}/${path}/`),
  )
  if (!accountId || isSwitch) return
  await endGrants(realm, { aliasHash: digest(uid) })
  await realm.database.acrossCompanies(async (tx) => {
    const { companyId } = await tx.user.findFirstOrThrow({ where: { id: accountId } })
    await asCompany(tx, companyId, () =>
      audit(tx, { clientId: String(state?.clientId ?? 'logout-page'), userId: accountId, address }, [
        { action: 'SIGNED_OUT' },
      ]),
    )
  })
}

/** Adds to the library's work what it has no setting for. */
export function completeAnswers(realm: Realm): Middleware {
  return async (context, next) => {
    await next()
    const { oidc } = context as Partial<KoaContextWithOIDC>
    if (!oidc || context.status >= 400 || context.method === 'OPTIONS') return
    if (oidc.route === 'device_authorization') Object.assign(context.body as object, { interval: POLL_SECONDS })
    if (oidc.route === 'discovery') {
      Object.assign(context.body as object, {
        userinfo_endpoint: `${realm.issuer}/userinfo`,
        scopes_supported: Object.keys({ ...IDENTITY_SCOPES, ...SCOPES }),
      })
    }
    if (oidc.route === 'end_session_confirm' && oidc.params?.logout)
      await finishLogout(realm, oidc.session!, context.state.address as string)
  }
}
