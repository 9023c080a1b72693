import { createHash } from 'node:crypto'
import type { Actor } from '../access/principal.ts'
import { refuse } from '../errors/user-error.ts'
import type { Transaction } from './transaction.ts'

export interface Attempt {
  actor: Actor
  operation: string
  /** The mutation's arguments. */
  args: { idempotencyKey?: string | null }
}

/**
 * Does the work once per caller and idempotency key, and answers a repeat with the first result, which must be plain
 * JSON. The key is stored in the work's transaction, so a refused attempt does not use it up.
 */
export async function once<Result>(
  tx: Transaction,
  { actor, operation, args }: Attempt,
  work: () => Promise<Result>,
): Promise<Result> {
  const key = args.idempotencyKey
  if (key == null) return work()
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([operation, args]))
    .digest('base64url')
  const caller = `${actor.clientId} ${actor.userId ?? ''}`
  // A concurrent repeat waits at this insert until the first attempt has ended.
  const isFirst = await tx.$executeRaw`
    INSERT INTO platform.idempotency_key (caller, key, fingerprint)
    VALUES (${caller}, ${key}, ${fingerprint}) ON CONFLICT DO NOTHING`
  if (isFirst) {
    const result = await work()
    await tx.$executeRaw`
      UPDATE platform.idempotency_key SET result = ${JSON.stringify(result)}::json
      WHERE caller = ${caller} AND key = ${key}`
    return result
  }
  const [first] = await tx.$queryRaw<{ fingerprint: string; result: Result }[]>`
    SELECT fingerprint, result FROM platform.idempotency_key WHERE caller = ${caller} AND key = ${key}`
  if (first?.fingerprint === fingerprint) return first.result
  return refuse('IDEMPOTENCY_KEY_REUSED', ['idempotencyKey'], 'This idempotencyKey was already used with other input.')
}
