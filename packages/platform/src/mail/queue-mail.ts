import type { Actor } from '../access/principal.ts'
import type { Transaction } from '../database/transaction.ts'
import { queueJob } from '../jobs/job.ts'
import type { Vault } from '../secrets/vault.ts'
import { newId } from '../upsert/entity.ts'
import type { Mail } from './render-mail.ts'

export const MAIL_JOB = 'mail'

/** The mail is sent only if the transaction commits. It waits encrypted, because it may hold a link that signs in. */
export async function queueMail(
  tx: Transaction,
  { actor, vault, mail }: { actor: Actor; vault: Vault; mail: Mail },
): Promise<void> {
  const id = newId()
  await tx.$executeRaw`INSERT INTO platform.mail (id, sealed) VALUES (${id}::uuid, ${vault.seal(JSON.stringify(mail))})`
  await queueJob(tx, { name: MAIL_JOB, actor, id })
}
