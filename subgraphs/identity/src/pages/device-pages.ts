import type { Client, ErrorOut, KoaContextWithOIDC } from 'oidc-provider'
import { html, type Html } from './html.ts'
import { showNotice, showPage } from './show-page.ts'

/** By the name of the library's error. */
const FAULTS: Record<string, string> = {
  NoCodeError: 'Enter the code.',
  NotFoundError: 'That code is not right. Check it and try again.',
  ExpiredError: 'That code has expired. Get a new one on the device.',
  AlreadyUsedError: 'That code was used already. Get a new one on the device.',
}

export const xsrfField = ({ oidc }: KoaContextWithOIDC): Html =>
  html`<input type="hidden" name="xsrf" value="${String(oidc.session!.state!.secret)}" />`

export const DEVICE_PAGES = {
  userCodeInputSource(context: KoaContextWithOIDC, _form: string, out?: ErrorOut, error?: Error): void {
    if (error?.name === 'AbortedError')
      return showNotice(context, 'The device was not connected', 'You can close this page.')
    const isSlowed = out?.error === 'slow_down'
    showPage(context, {
      title: 'Connect a device',
      alert: isSlowed
        ? out.error_description
        : error && (FAULTS[error.name] ?? 'That did not work. Enter the code again.'),
      status: isSlowed ? 429 : undefined,
      body: html`<form method="post" action="/device">
        ${xsrfField(context)}
        <label
          >Code on the device
          <input
            class="code"
            name="user_code"
            autocomplete="off"
            autocapitalize="characters"
            spellcheck="false"
            required
            autofocus
        /></label>
        <button class="primary">Continue</button>
      </form>`,
    })
  },

  userCodeConfirmSource(
    context: KoaContextWithOIDC,
    _form: string,
    client: Client,
    _device: unknown,
    code: string,
  ): void {
    showPage(context, {
      title: `Connect ${client.clientName}?`,
      body: html`<p class="code">${code}</p>
        <p>Go on only if a device in front of you shows this code. If someone sent it to you, cancel.</p>
        <form method="post" action="/device">
          ${xsrfField(context)}
          <input type="hidden" name="user_code" value="${code}" />
          <button class="primary" name="confirm" value="yes">Continue</button>
          <button name="abort" value="yes">Cancel</button>
        </form>`,
    })
  },

  successSource(context: KoaContextWithOIDC): void {
    showNotice(
      context,
      'The device is connected',
      `You can close this page and go back to ${context.oidc.client!.clientName}.`,
    )
  },
}
