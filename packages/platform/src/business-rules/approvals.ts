import { createHash, randomInt } from 'node:crypto'
import { actorOf, followUpsOf } from '../database/scope.ts'
import type { Transaction } from '../database/transaction.ts'
import { newId } from '../upsert/entity.ts'

export const APPROVAL_HOURS = 72
const MAX_WRONG_GUESSES = 5
/** So that a refused import does not flood the approvers. */
const MAX_REQUESTS_AT_ONCE = 100

export const randomDigits = (count: number): string => String(randomInt(10 ** count)).padStart(count, '0')

export const approvalHash = (requestId: string, code: string): string =>
  createHash('sha256')
    .update(`${requestId} ${code.replaceAll(/[\s-]/g, '')}`)
    .digest('base64url')

export interface Matter {
  fingerprint: string
  rowKey: string
  ruleId: string
  subject: string
  message: string
  content: object
}

interface Request {
  id: string
  code: string
  isApproved: boolean
  secretHash: string | null
  wrongGuesses: number
  rowKey: string | null
}

/** The request outlives the refusal that causes it. */
function fileRequest(tx: Transaction, { fingerprint, ruleId, subject, message, content }: Matter): string | undefined {
  const [{ clientId, userId }, followUps, code] = [actorOf(tx), followUpsOf(tx), randomDigits(9)]
  if (followUps.length >= MAX_REQUESTS_AT_ONCE) return undefined
  followUps.push(
    (later) => later.$executeRaw`
      INSERT INTO platform.approval_request (id, code, rule_id, subject, fingerprint, message, content, client_id, user_id, expires_at)
      VALUES (${newId()}::uuid, ${code}, ${ruleId}::uuid, ${subject}, ${fingerprint}, ${message}, ${JSON.stringify(content)}::jsonb,
        ${clientId}, ${userId ?? null}::uuid, now() + make_interval(hours => ${APPROVAL_HOURS}))
      ON CONFLICT DO NOTHING`,
  )
  return code
}

/** Uses up the approval of a matter, where it has one or one of the `codes` gives it. Otherwise it may ask for one. */
export async function claimApproval(
  tx: Transaction,
  matter: Matter,
  { codes, mayAsk }: { codes: string[]; mayAsk: boolean },
): Promise<{ isApproved: boolean; requestCode?: string }> {
  const [request] = await tx.$queryRaw<Request[]>`
    SELECT id, code, approved_at IS NOT NULL AS "isApproved", secret_hash AS "secretHash", wrong_guesses AS "wrongGuesses", row_key AS "rowKey"
    FROM platform.approval_request
    WHERE fingerprint = ${matter.fingerprint} AND (row_key = ${matter.rowKey} OR row_key IS NULL AND expires_at > now())
    ORDER BY row_key NULLS LAST, approved_at NULLS LAST, id LIMIT 1`
  if (!request) return { isApproved: false, requestCode: mayAsk ? fileRequest(tx, matter) : undefined }
  if (request.rowKey !== null) return { isApproved: true }
  const { id, secretHash, wrongGuesses } = request
  const hasCode = wrongGuesses < MAX_WRONG_GUESSES && codes.some((code) => approvalHash(id, code) === secretHash)
  if (request.isApproved || hasCode) {
    await tx.$executeRaw`
      UPDATE platform.approval_request SET row_key = ${matter.rowKey}, approved_at = coalesce(approved_at, now()), secret_hash = NULL
      WHERE id = ${id}::uuid`
    return { isApproved: true }
  }
  if (secretHash && codes.length > 0)
    followUpsOf(tx).push(
      (later) =>
        later.$executeRaw`UPDATE platform.approval_request SET wrong_guesses = wrong_guesses + ${codes.length} WHERE id = ${id}::uuid`,
    )
  return { isApproved: false, requestCode: request.code }
}
