import { randomBytes } from 'node:crypto'
import { hash, verify } from '@node-rs/argon2'

export function newSecret(): string {
  return randomBytes(32).toString('hex')
}

/** Argon2id, at OWASP's least cost for it: 19 MiB and two passes. */
export function hashSecret(secret: string): Promise<string> {
  return hash(secret, { memoryCost: 19_456, timeCost: 2, parallelism: 1 })
}

export function matchesHash(secret: string, hashed: string): Promise<boolean> {
  return verify(hashed, secret)
}
