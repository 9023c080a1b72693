import type { KoaContextWithOIDC } from 'oidc-provider'
import { xsrfField } from './device-pages.ts'
import { html } from './html.ts'
import { showNotice, showPage } from './show-page.ts'

export const LOGOUT_PAGES = {
  logoutSource(context: KoaContextWithOIDC): void {
    showPage(context, {
      title: 'Sign out?',
      body: html`<p>This signs you out of every app that you signed in to with this browser.</p>
        <form method="post" action="/logout/confirm">
          ${xsrfField(context)}
          <button class="primary" name="logout" value="yes" autofocus>Sign out</button>
        </form>`,
    })
  },

  postLogoutSuccessSource(context: KoaContextWithOIDC): void {
    showNotice(context, 'You are signed out', 'You can close this page.')
  },
}
