import { TooManyAttempts } from '../access/throttle.ts'
import { acceptInvitation, findInvitation } from '../passwords/invitation.ts'
import { findReset, requestReset, resetPassword } from '../passwords/reset.ts'
import { MIN_PASSWORD_LENGTH, passwordFault } from '../passwords/set-password.ts'
import { html, type Html } from './html.ts'
import { showNotice, showPage } from './show-page.ts'
import { field } from '@fieldgraph/platform'
import type { Visit } from './visit.ts'

const passwordFields = (email: string): Html =>
  html`<label>E-mail address <input autocomplete="username" value="${email}" readonly /></label>
    <label
      >New password
      <input
        name="password"
        type="password"
        autocomplete="new-password"
        minlength="${MIN_PASSWORD_LENGTH}"
        required
        autofocus
      />
      <small>At least ${MIN_PASSWORD_LENGTH} characters. A few unrelated words work well.</small></label
    >`

/** Opening a link changes nothing, because mail scanners open links too. */
const linkForm = ({ context, form }: Visit, fields: Html | false, action: string): Html =>
  html`<form method="post" action="${context.path}">
    <input type="hidden" name="token" value="${form('token')}" />${fields}<button class="primary">${action}</button>
  </form>`

function showDeadLink({ context }: Visit, advice: Html): void {
  showPage(context, {
    title: 'This link no longer works',
    status: 400,
    body: html`<p>It has expired, or was used already. ${advice}</p>`,
  })
}

export async function invitationPage(visit: Visit): Promise<void> {
  const { realm, context, form, address } = visit
  const dead = (): void => showDeadLink(visit, html`Ask an administrator to invite you again.`)
  const invitation = await findInvitation(realm, form('token'))
  if (!invitation) return dead()
  const { email, company, personId } = invitation
  const alert = context.method === 'POST' && !personId ? passwordFault(form('password'), email) : undefined
  if (context.method === 'GET' || alert) {
    const lead = personId
      ? html`<strong>${email}</strong> has a password already, which will open this company too.`
      : 'Choose a password to start.'
    return showPage(context, {
      title: `Join ${company}`,
      alert,
      body: html`<p>${lead}</p>
        ${linkForm(visit, !personId && passwordFields(email), 'Join')}`,
    })
  }
  if (!(await acceptInvitation(realm, invitation, { token: form('token'), password: form('password'), address })))
    return dead()
  return showNotice(context, `Welcome to ${company}`, `Open your app and sign in as ${email}.`)
}

export async function resetPage(visit: Visit): Promise<void> {
  const { realm, context, form, address } = visit
  const dead = (): void => showDeadLink(visit, html`<a href="/forgot-password">Ask for a new one.</a>`)
  const reset = await findReset(realm, form('token'))
  if (!reset) return dead()
  const alert = context.method === 'POST' ? passwordFault(form('password'), reset.email) : undefined
  if (context.method === 'GET' || alert)
    return showPage(context, {
      title: 'Choose a new password',
      alert,
      body: linkForm(visit, passwordFields(reset.email), 'Set password'),
    })
  if (!(await resetPassword(realm, { token: form('token'), password: form('password'), address }))) return dead()
  return showNotice(context, 'Your password is set', 'You were signed out everywhere. Open your app and sign in again.')
}

export async function forgotPage({ realm, context, form, address }: Visit): Promise<void> {
  const back =
    /^[\w-]+$/.test(form('back')) && html`<p class="aside"><a href="/sign-in/${form('back')}">Back to sign-in</a></p>`
  const ask = (alert?: string, status?: number): void =>
    showPage(context, {
      title: 'Reset your password',
      alert,
      status,
      body: html`<form method="post" action="/forgot-password">
          <input type="hidden" name="back" value="${form('back')}" />
          <label
            >E-mail address
            <input
              name="email"
              inputmode="email"
              autocomplete="username"
              autocapitalize="none"
              spellcheck="false"
              value="${form('email')}"
              required
              autofocus
          /></label>
          <button class="primary">Send a link</button>
        </form>
        ${back}`,
    })
  if (context.method === 'GET') return ask()
  const email = field.email.safeParse(form('email')).data
  if (!email) return ask('That is no e-mail address.')
  try {
    await requestReset(realm, email, address)
  } catch (error) {
    if (error instanceof TooManyAttempts) return ask(error.message, 429)
    throw error
  }
  return showPage(context, {
    title: 'Check your mail',
    body: html`<p>If <strong>${email}</strong> has a password here, a link is on its way. It works for an hour.</p>
      ${back}`,
  })
}
