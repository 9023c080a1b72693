import { newId } from '@fieldgraph/platform'
import { forgetAttempts } from '../access/throttle.ts'
import { audit, type Author } from '../audit/audit.ts'
import { asCompany, type Tx } from '../database.ts'
import { hashSecret } from '../secrets/hash.ts'
import { signOutEverywhere } from '../secrets/records.ts'

export const MIN_PASSWORD_LENGTH = 12
const MAX_PASSWORD_LENGTH = 256

/** Stands where someone acts through a link in a mail. */
export const MAIL_LINK_CLIENT = 'mail-link'

export function passwordFault(password: string, email: string): string | undefined {
  if (password.length < MIN_PASSWORD_LENGTH) return `The password must have at least ${MIN_PASSWORD_LENGTH} characters.`
  if (password.length > MAX_PASSWORD_LENGTH) return `The password must have at most ${MAX_PASSWORD_LENGTH} characters.`
  if (password.toLowerCase() === email) return 'The password must not be the e-mail address.'
  return new Set(password).size < 5 ? 'The password must have at least 5 different characters.' : undefined
}

export interface NewPassword {
  email: string
  password: string
  /** A user that the password is to open from now on. */
  joining?: string
}

/** Whoever knew the former password is signed out of every company. The transaction spans companies. */
export async function setPassword(tx: Tx, author: Author, { email, password, joining }: NewPassword): Promise<string> {
  const passwordHash = await hashSecret(password)
  const { id } = await tx.person.upsert({
    where: { email },
    create: { id: newId(), email, passwordHash },
    update: { passwordHash },
  })
  await tx.storedRecord.deleteMany({ where: { subjectId: id } })
  await forgetAttempts(tx, { account: email })
  for (const user of await tx.user.findMany({
    where: { OR: [{ personId: id }, { id: { in: joining ? [joining] : [] } }] },
    orderBy: { companyId: 'asc' },
  })) {
    await asCompany(tx, user.companyId, async () => {
      await tx.user.updateMany({ where: { id: user.id }, data: { personId: id } })
      await signOutEverywhere(tx, user.companyId, [user.id])
      await audit(tx, { ...author, userId: user.id }, [{ action: 'PASSWORD_SET' }])
    })
  }
  return id
}
