import type { Context } from 'koa'
import type { ErrorOut, KoaContextWithOIDC } from 'oidc-provider'
import { html } from './html.ts'
import { errors } from '../oauth/library.ts'
import { showNotice, showPage } from './show-page.ts'

const FOR_PROGRAMS = ['token', 'introspection', 'revocation', 'device_authorization']

export function showExpired(context: Context): void {
  showNotice(context, 'This sign-in has expired', 'Go back to the app and start again. Cookies must be allowed.', 400)
}

export function renderError(context: KoaContextWithOIDC, out: ErrorOut, error: Error): void {
  // Some HTTP libraries say that they prefer HTML.
  if (FOR_PROGRAMS.includes(context.oidc.route)) context.body = out
  else if (error instanceof errors.SessionNotFound) showExpired(context)
  else {
    const body = html`<p>
      Go back to the app and try again. If it happens again, pass this message on to whoever runs the app.
    </p>`
    showPage(context, {
      title: 'That did not work',
      alert: `${out.error}: ${out.error_description}`,
      status: context.status,
      body,
    })
  }
}
