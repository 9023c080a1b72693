import { createHash, randomBytes } from 'node:crypto'
import { hash, verify } from '@node-rs/argon2'

export function newSecret(): string {
  return randomBytes(32).toString('hex')
}

/** Argon2id, at OWASP's least cost for it: 19 MiB and two passes. Keyboards differ in how they compose an accent. */
export function hashSecret(secret: string): Promise<string> {
  return hash(secret.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 })
}

/** Takes as long where there is no hash, so that the time does not tell whether an account exists. */
export async function matchesHash(secret: string, hashed: string | null | undefined): Promise<boolean> {
  if (hashed) return verify(hashed, secret.normalize('NFKC'))
  await hashSecret(secret)
  return false
}

/** For values that are too random to guess. */
export function digest(value: string): string {
  return createHash('sha256').update(value).digest('base64url')
}
