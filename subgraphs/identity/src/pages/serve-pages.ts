import { hideFault } from '@fieldgraph/platform'
import type { Context, Middleware } from 'koa'
import type { Provider } from 'oidc-provider'
import { errors } from '../oauth/library.ts'
import type { Realm } from '../realm.ts'
import { showConsent, submitConsent } from './consent-page.ts'
import { forgotPage, invitationPage, resetPage } from './password-pages.ts'
import { readForm, type Form } from './read-form.ts'
import { showExpired } from './render-error.ts'
import { PAGE_HEADERS, showNotice } from './show-page.ts'
import { showSignIn, submitCompany, submitPassword } from './sign-in-page.ts'
import { finishSso, forwardSsoAnswer, startSso } from './sso-pages.ts'
import { resumeSignIn, type SignIn, type Visit } from './visit.ts'

type Handler = (visit: Visit) => Promise<void>

const signingIn =
  (step: (signIn: SignIn) => Promise<void>): Handler =>
  async (visit) =>
    step(await resumeSignIn(visit))

const PAGES: Record<string, Handler> = {
  'GET /sign-in/*': signingIn((signIn) =>
    signIn.interaction.prompt.name === 'consent' ? showConsent(signIn) : showSignIn(signIn),
  ),
  'POST /sign-in/*': signingIn(submitPassword),
  'POST /sign-in/*/company': signingIn(submitCompany),
  'POST /sign-in/*/consent': signingIn(submitConsent),
  'POST /sign-in/*/sso': signingIn(startSso),
  'GET /sso/callback': forwardSsoAnswer,
  'GET /sign-in/*/sso': signingIn(finishSso),
  'GET /invitation': invitationPage,
  'POST /invitation': invitationPage,
  'GET /forgot-password': forgotPage,
  'POST /forgot-password': forgotPage,
  'GET /reset-password': resetPage,
  'POST /reset-password': resetPage,
}

const readQuery =
  ({ query }: Context): Form =>
  (name) =>
    String(query[name] ?? '')

/** Serves Fieldgraph's own pages, and shows any fault behind it as one. */
export function servePages(realm: Realm, provider: Provider): Middleware {
  return async (context, next) => {
    context.set(PAGE_HEADERS)
    const page = PAGES[`${context.method} ${context.path.replace(/^\/sign-in\/[\w-]+/, '/sign-in/*')}`]
    try {
      if (!page) await next()
      else if (context.method === 'POST' && !['', realm.issuer].includes(context.get('origin'))) {
        showNotice(context, 'That did not work', `This form can be sent only from ${realm.issuer}.`, 403)
      } else {
        const form = context.method === 'POST' ? await readForm(context) : readQuery(context)
        await page({ realm, provider, context, form, address: context.state.address as string })
      }
    } catch (error) {
      if (error instanceof errors.SessionNotFound) showExpired(context)
      else showNotice(context, 'That did not work', hideFault(error, realm.logger).message, 500)
    }
  }
}
