import type { Context } from 'koa'
import type { Client, Interaction, InteractionResults, Provider } from 'oidc-provider'
import { audit } from '../audit/audit.ts'
import type { User } from '../database.ts'
import { companyWanted } from '../oauth/client-metadata.ts'
import { errors } from '../oauth/library.ts'
import type { Realm } from '../realm.ts'
import type { Form } from './read-form.ts'

/** A request for a page. */
export interface Visit {
  realm: Realm
  provider: Provider
  context: Context
  address: string
  /** The body of a POST, or else the query. */
  form: Form
}

/** A visit in the course of an authorization, which a cookie ties to this browser. */
export interface SignIn extends Visit {
  interaction: Interaction
  client: Client
  /** Absent where a client for all companies has named none. */
  companyId: string | undefined
  path: string
}

export async function resumeSignIn(visit: Visit): Promise<SignIn> {
  const { provider, context } = visit
  const interaction = await provider.interactionDetails(context.req, context.res)
  const client = await provider.Client.find(String(interaction.params.client_id))
  if (!client) throw new errors.SessionNotFound('the client is disabled')
  return {
    ...visit,
    interaction,
    client,
    companyId: companyWanted(client, interaction.params),
    path: `/sign-in/${interaction.uid}`,
  }
}

export function redirect({ context }: Visit, url: string): void {
  context.status = 303
  context.redirect(url)
}

export async function finish(signIn: SignIn, result: InteractionResults): Promise<void> {
  const { provider, context } = signIn
  // A consent given before someone else signed in must not carry over.
  redirect(
    signIn,
    await provider.interactionResult(context.req, context.res, result, { mergeWithLastSubmission: !result.login }),
  )
}

export async function admit(signIn: SignIn, { id, companyId }: User, method: 'pwd' | 'sso'): Promise<void> {
  const { realm, client, address } = signIn
  const changes = [
    { field: 'method', from: null, to: JSON.stringify(method === 'pwd' ? 'password' : 'single sign-on') },
  ]
  await realm.database.inCompany(companyId, (tx) =>
    audit(tx, { clientId: client.clientId, userId: id, address }, [{ action: 'SIGNED_IN', changes }]),
  )
  await finish(signIn, { login: { accountId: id, amr: [method] } })
}
