import { queueMail, renderMail, type MailTemplate } from '@fieldgraph/platform'
import { countAttempt } from '../access/throttle.ts'
import { audit } from '../audit/audit.ts'
import { asCompany, type Tx, type User } from '../database.ts'
import type { Realm } from '../realm.ts'
import { newSecret } from '../secrets/hash.ts'
import { keepRecord, readRecord, takeRecord } from '../secrets/records.ts'
import { MAIL_LINK_CLIENT, setPassword } from './set-password.ts'

const RESET_MAIL: MailTemplate = {
  subject: 'Reset your Fieldgraph password',
  text: `Someone asked to reset the password of {{ email }}. Open this link within an hour to choose a new one:

{{ link }}

If it was not you, ignore this mail. Your password stays as it is.`,
}

export async function resetLink(realm: Realm, tx: Tx, { email, personId }: User): Promise<string> {
  const token = newSecret()
  await keepRecord(realm, tx, {
    model: 'PasswordReset',
    id: token,
    content: { email },
    subjectId: personId!,
    seconds: 3600,
  })
  return `${realm.issuer}/reset-password?token=${token}`
}

/** Does not tell whether anyone has the address. Throws TooManyAttempts. */
export async function requestReset(realm: Realm, email: string, address: string): Promise<void> {
  await countAttempt(realm, { mail: email, address })
  await realm.database.acrossCompanies(async (tx) => {
    const users = await tx.user.findMany({ where: { email, disabled: false, personId: { not: null } } })
    const [first] = users
    if (!first) return
    const mail = await renderMail(email, RESET_MAIL, { email, link: await resetLink(realm, tx, first) })
    for (const user of users) {
      const actor = { companyId: user.companyId, clientId: MAIL_LINK_CLIENT, userId: user.id, address }
      await asCompany(tx, user.companyId, async () => {
        if (user === first) await queueMail(tx, { actor, vault: realm.vault, mail })
        await audit(tx, actor, [{ action: 'PASSWORD_RESET_REQUESTED' }])
      })
    }
  })
}

export function findReset(realm: Realm, token: string): Promise<{ email: string } | undefined> {
  return readRecord(realm, realm.database.installation, { model: 'PasswordReset', id: token })
}

/** False where the link was used meanwhile. */
export function resetPassword(
  realm: Realm,
  { token, password, address }: { token: string; password: string; address: string },
): Promise<boolean> {
  return realm.database.acrossCompanies(async (tx) => {
    const reset = await takeRecord<{ email: string }>(realm, tx, { model: 'PasswordReset', id: token })
    if (reset) await setPassword(tx, { clientId: MAIL_LINK_CLIENT, address }, { email: reset.email, password })
    return reset !== undefined
  })
}
