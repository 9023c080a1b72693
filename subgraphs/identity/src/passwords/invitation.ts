import type { MailTemplate } from '@fieldgraph/platform'
import { audit } from '../audit/audit.ts'
import { asCompany, type Tx, type User } from '../database.ts'
import type { Realm } from '../realm.ts'
import { newSecret } from '../secrets/hash.ts'
import { keepRecord, readRecord, takeRecord } from '../secrets/records.ts'
import { MAIL_LINK_CLIENT, setPassword } from './set-password.ts'

export const INVITATION_MAIL: MailTemplate = {
  subject: 'Your account at {{ company }}',
  text: `Hello {{ name }},

{{ company }} has made you an account in Fieldgraph. Open this link within seven days to start using it:

{{ link }}

If you did not expect this mail, ignore it.`,
}

/** A user's earlier invitations end with it. */
export async function invitationLink(realm: Realm, tx: Tx, { id, email }: User): Promise<string> {
  const token = newSecret()
  await tx.storedRecord.deleteMany({ where: { model: 'Invitation', subjectId: id } })
  await keepRecord(realm, tx, {
    model: 'Invitation',
    id: token,
    content: { id, email },
    subjectId: id,
    seconds: 7 * 86_400,
  })
  return `${realm.issuer}/invitation?token=${token}`
}

export interface Invitation {
  user: User
  email: string
  company: string
  /** Present where the address has a password already, from another company. */
  personId: string | undefined
}

export function findInvitation(realm: Realm, token: string): Promise<Invitation | undefined> {
  return realm.database.acrossCompanies(async (tx) => {
    const invited = await readRecord<{ id: string; email: string }>(realm, tx, { model: 'Invitation', id: token })
    const user = invited && (await tx.user.findFirst({ where: { ...invited, disabled: false } }))
    if (!user) return undefined
    const company = await tx.company.findUniqueOrThrow({ where: { id: user.companyId } })
    const person = await tx.person.findUnique({ where: { email: invited.email } })
    return { user, email: invited.email, company: company.name, personId: person?.id }
  })
}

/** False where the link was used meanwhile. */
export function acceptInvitation(
  realm: Realm,
  { user, email, personId }: Invitation,
  form: { token: string; password: string; address: string },
): Promise<boolean> {
  const author = { clientId: MAIL_LINK_CLIENT, userId: user.id, address: form.address }
  return realm.database.acrossCompanies(async (tx) => {
    if (!(await takeRecord(realm, tx, { model: 'Invitation', id: form.token }))) return false
    if (!personId) await setPassword(tx, author, { email, password: form.password, joining: user.id })
    await asCompany(tx, user.companyId, async () => {
      if (personId) await tx.user.updateMany({ where: { id: user.id }, data: { personId } })
      await audit(tx, author, [{ action: 'INVITATION_ACCEPTED' }])
    })
    return true
  })
}
