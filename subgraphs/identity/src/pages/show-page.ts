import { createHash } from 'node:crypto'
import type { Context } from 'koa'
import { html, Html } from './html.ts'
import css from './pages.css'

const STYLE = new Html(`<style>${css}</style>`)

/** The library adds the hash of its one script. `form-action` would also bind the redirect to the client. */
export const PAGE_HEADERS = {
  'content-security-policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(css).digest('base64')}'; img-src data:; script-src 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

export interface Page {
  title: string
  /** Continues the title. */
  lead?: Html
  /** What went wrong. */
  alert?: string
  status?: number
  body?: Html
}

export function showPage(context: Context, { title, lead, alert, status = alert ? 400 : 200, body }: Page): void {
  context.status = status
  context.type = 'html'
  context.set('cache-control', 'no-store')
  context.body = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Fieldgraph</title>
        <link rel="icon" href="data:," />
        ${STYLE}
      </head>
      <body>
        <header>
          <svg width="28" height="28" viewBox="0 0 28 28" fill="currentColor" aria-hidden="true">
            <path d="M5 22 11 9l7 9 5-12" fill="none" stroke="currentColor" stroke-width="2" />
            <circle cx="5" cy="22" r="3" />
            <circle cx="11" cy="9" r="3" />
            <circle cx="18" cy="18" r="3" />
            <circle cx="23" cy="6" r="3" />
          </svg>
          Fieldgraph
        </header>
        <main>
          <h1>${title}</h1>
          ${lead && html`<p>${lead}</p>`} ${alert && html`<p role="alert">${alert}</p>`} ${body}
        </main>
      </body>
    </html>`.text
}

export function showNotice(context: Context, title: string, text: string, status = 200): void {
  showPage(context, { title, status, body: html`<p>${text}</p>` })
}
