import { TooManyAttempts } from '../access/throttle.ts'
import type { User } from '../database.ts'
import { checkPassword } from '../passwords/check-password.ts'
import { keepRecord, takeRecord } from '../secrets/records.ts'
import { html } from './html.ts'
import { showPage, type Page } from './show-page.ts'
import { admit, type SignIn } from './visit.ts'

export async function showSignIn(
  { realm, context, client, companyId, path, form, interaction }: SignIn,
  fault?: Pick<Page, 'alert' | 'status'>,
): Promise<void> {
  const [company, providers] = companyId
    ? await realm.database.inCompany(
        companyId,
        async (tx) =>
          [
            await tx.company.findFirst(),
            await tx.ssoProvider.findMany({ where: { disabled: false }, orderBy: { name: 'asc' } }),
          ] as const,
      )
    : []
  const email = form('email') || String(interaction.params.login_hint ?? '')
  const buttons =
    providers?.map(({ id, name }) => html`<button name="provider" value="${id}">Continue with ${name}</button>`) ?? []
  showPage(context, {
    title: company ? `Sign in to ${company.name}` : 'Sign in',
    ...fault,
    lead: html`to continue to <strong>${client.clientName}</strong>`,
    body: html` ${
        buttons.length > 0 &&
        html`<form method="post" action="${path}/sso">${buttons}</form>
          <p class="aside">or</p>`
      }
      <form method="post" action="${path}">
        <label
          >E-mail address
          <input
            name="email"
            inputmode="email"
            autocomplete="username"
            autocapitalize="none"
            spellcheck="false"
            value="${email}"
            required
            ${!email && 'autofocus'}
        /></label>
        <label
          >Password
          <input name="password" type="password" autocomplete="current-password" required ${email && 'autofocus'}
        /></label>
        <button class="primary">Sign in</button>
      </form>
      <p class="aside"><a href="/forgot-password?back=${interaction.uid}">Forgot your password?</a></p>`,
  })
}

async function offerCompanies({ realm, context, interaction, path }: SignIn, users: User[]): Promise<void> {
  const companies = await realm.database.acrossCompanies(async (tx) => {
    await keepRecord(realm, tx, {
      model: 'CompanyChoice',
      id: interaction.uid,
      content: users.map(({ id }) => id),
      subjectId: users[0]!.personId!,
      seconds: 300,
    })
    return tx.company.findMany({
      where: { id: { in: users.map(({ companyId }) => companyId) } },
      orderBy: { name: 'asc' },
    })
  })
  const buttons = companies.map(({ id, name }) => html`<button name="company" value="${id}">${name}</button>`)
  showPage(context, {
    title: 'Choose a company',
    body: html`<form method="post" action="${path}/company">${buttons}</form>`,
  })
}

export async function submitPassword(signIn: SignIn): Promise<void> {
  const { realm, form, client, companyId, address } = signIn
  try {
    const proof = await checkPassword(realm, {
      email: form('email'),
      password: form('password'),
      clientId: client.clientId,
      address,
      companies: { id: companyId },
    })
    if (!proof) return await showSignIn(signIn, { alert: 'The address or the password is wrong.' })
    const [user, other] = proof.users
    if (!user)
      return await showSignIn(signIn, {
        alert: 'You have no active account here. Ask an administrator to invite you.',
        status: 403,
      })
    await (other ? offerCompanies(signIn, proof.users) : admit(signIn, user, 'pwd'))
  } catch (error) {
    if (!(error instanceof TooManyAttempts)) throw error
    signIn.context.set('retry-after', String(error.extensions.retryAfter))
    await showSignIn(signIn, { alert: error.message, status: 429 })
  }
}

export async function submitCompany(signIn: SignIn): Promise<void> {
  const { realm, interaction, form } = signIn
  const users = await realm.database.acrossCompanies(async (tx) => {
    const ids = await takeRecord<string[]>(realm, tx, { model: 'CompanyChoice', id: interaction.uid })
    return tx.user.findMany({ where: { id: { in: ids ?? [] }, disabled: false } })
  })
  const user = users.find(({ companyId }) => companyId === form('company'))
  await (user ? admit(signIn, user, 'pwd') : showSignIn(signIn, { alert: 'That took too long. Sign in again.' }))
}
