import type { Client } from '../database.ts'
import { matchesHash } from '../secrets/hash.ts'

/** The hash of the secret, and of the former one while its grace lasts. */
export function validSecrets({ secretHash, previousSecretHash, previousSecretExpiresAt }: Client): string[] {
  const inGrace = previousSecretExpiresAt !== null && previousSecretExpiresAt > new Date()
  return [secretHash, inGrace ? previousSecretHash : null].filter((hash) => hash !== null)
}

export async function matchingSecret(hashes: string[], secret: string): Promise<string | undefined> {
  for (const hash of hashes) if (await matchesHash(secret, hash)) return hash
  return undefined
}
