import { SCOPES, withIncluded } from '@fieldgraph/platform'
import { IDENTITY_SCOPES, isIdentityScope } from '../access/rights.ts'
import { audit } from '../audit/audit.ts'
import type { Tx, User } from '../database.ts'
import { errors } from '../oauth/library.ts'
import { grantableScopes } from '../oauth/make-grant.ts'
import { html } from './html.ts'
import { showPage } from './show-page.ts'
import { finish, type SignIn } from './visit.ts'

async function withRequest<Result>(
  { realm, interaction }: SignIn,
  work: (tx: Tx, user: User, scopes: string[]) => Promise<Result>,
): Promise<Result> {
  const id = interaction.prompt.name === 'consent' ? interaction.session?.accountId : undefined
  if (!id) throw new errors.SessionNotFound('nobody has signed in')
  const user = await realm.database.acrossCompanies((tx) => tx.user.findFirstOrThrow({ where: { id } }))
  return realm.database.inCompany(user.companyId, async (tx) =>
    work(tx, user, await grantableScopes(realm, tx, user, String(interaction.params.scope))),
  )
}

/** Leaves out what another scope of the list includes. */
function describe(scopes: string[]): string[] {
  return scopes
    .filter((scope) => !withIncluded(scopes.filter((other) => other !== scope)).has(scope))
    .map((scope) =>
      isIdentityScope(scope) ? IDENTITY_SCOPES[scope] : SCOPES[scope as keyof typeof SCOPES].description,
    )
}

export function showConsent(signIn: SignIn): Promise<void> {
  const { context, client, path } = signIn
  return withRequest(signIn, async (tx, user, scopes) => {
    const company = await tx.company.findFirstOrThrow()
    showPage(context, {
      title: `Allow ${client.clientName} to act for you?`,
      body: html`<p>You are signed in to ${company.name} as <strong>${user.name}</strong>. The app will be able to:</p>
        <ul>
          ${describe(scopes).map((text) => html`<li>${text}</li>`)}
        </ul>
        <form method="post" action="${path}/consent">
          <button class="primary" name="allow" value="yes">Allow</button>
          <button name="deny" value="yes">Deny</button>
        </form>`,
    })
  })
}

export async function submitConsent(signIn: SignIn): Promise<void> {
  const {
    form,
    address,
    client: { clientId },
  } = signIn
  if (!form('allow'))
    return finish(signIn, { error: 'access_denied', error_description: 'the user denied the request' })
  await withRequest(signIn, async (tx, { id: userId, companyId }, granted) => {
    const key = { companyId, userId, clientId }
    const scopes = [...new Set([...((await tx.consent.findFirst({ where: key }))?.scopes ?? []), ...granted])]
    await tx.consent.upsert({
      where: { companyId_userId_clientId: key },
      create: { ...key, scopes },
      update: { scopes },
    })
    await audit(tx, { clientId, userId, address }, [
      { action: 'CONSENT_GIVEN', changes: [{ field: 'scopes', from: null, to: JSON.stringify(granted) }] },
    ])
  })
  return finish(signIn, { consent: {} })
}
