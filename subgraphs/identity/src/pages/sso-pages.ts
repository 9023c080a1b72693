import { findByRef } from '@fieldgraph/platform'
import type { SsoProvider } from '../database.ts'
import { readRecord, takeRecord } from '../secrets/records.ts'
import { ssoFault } from '../sso/discover.ts'
import { matchUser } from '../sso/match-user.ts'
import { departToProvider, returnFromProvider, type SsoAttempt } from '../sso/round-trip.ts'
import { showExpired } from './render-error.ts'
import { showSignIn } from './sign-in-page.ts'
import { admit, redirect, type SignIn, type Visit } from './visit.ts'

/** Runs a step with one of the company's providers. Where that fails, the sign-in page says why and it gives undefined. */
async function withProvider<Result>(
  signIn: SignIn,
  id: string,
  step: (provider: SsoProvider) => Promise<Result>,
): Promise<Result | undefined> {
  const { realm, companyId } = signIn
  const provider = companyId && (await realm.database.inCompany(companyId, (tx) => findByRef(tx.ssoProvider, { id })))
  if (!provider || provider.disabled)
    return void (await showSignIn(signIn, { alert: 'That way to sign in is not offered.' }))
  try {
    return await step(provider)
  } catch (error) {
    realm.logger.warn({ issuer: provider.issuer }, `Single sign-on failed. ${ssoFault(error)}`)
    return void (await showSignIn(signIn, { alert: `Signing in with ${provider.name} failed. ${ssoFault(error)}` }))
  }
}

export async function startSso(signIn: SignIn): Promise<void> {
  const url = await withProvider(signIn, signIn.form('provider'), (provider) =>
    departToProvider(signIn.realm, provider, signIn.interaction.uid),
  )
  if (url) redirect(signIn, url)
}

/** Providers know one fixed address. The cookie that ties a sign-in to its browser is sent only to the sign-in's own. */
export async function forwardSsoAnswer(visit: Visit): Promise<void> {
  const { realm, form, context } = visit
  const attempt = await readRecord<SsoAttempt>(realm, realm.database.installation, {
    model: 'SsoAttempt',
    id: form('state'),
  })
  if (attempt) redirect(visit, `/sign-in/${attempt.interactionId}/sso${context.search}`)
  else showExpired(context)
}

export async function finishSso(signIn: SignIn): Promise<void> {
  const { realm, form, context, client, address, companyId } = signIn
  const attempt = await takeRecord<SsoAttempt>(realm, realm.database.installation, {
    model: 'SsoAttempt',
    id: form('state'),
  })
  if (attempt?.interactionId !== signIn.interaction.uid) return showExpired(context)
  const claims = await withProvider(signIn, attempt.providerId, (provider) =>
    returnFromProvider(realm, provider, attempt, new URLSearchParams(context.querystring)),
  )
  if (!claims) return undefined
  const user = await realm.database.inCompany(companyId!, (tx) =>
    matchUser(tx, { clientId: client.clientId, address }, claims),
  )
  if (user) return admit(signIn, user, 'sso')
  return showSignIn(signIn, {
    alert: 'That identity belongs to no active user here. An administrator can link it to you.',
    status: 403,
  })
}
