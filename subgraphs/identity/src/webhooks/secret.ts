import { randomBytes } from 'node:crypto'
import { Webhook as Signer } from 'standardwebhooks'
import type { Webhook } from '../database.ts'
import type { Realm } from '../realm.ts'

export function newWebhookSecret({ vault }: Realm): { secret: string; sealedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString('base64')}`
  return { secret, sealedSecret: Buffer.from(vault.seal(secret)).toString('base64') }
}

/** With a signature for each secret that is in force. */
export function signedHeaders(
  { vault }: Realm,
  webhook: Webhook,
  id: string,
  body: string,
  now: Date,
): Record<string, string> {
  const { sealedSecret, sealedFormerSecret, formerSecretExpiresAt } = webhook
  const secrets =
    formerSecretExpiresAt && formerSecretExpiresAt > now ? [sealedSecret, sealedFormerSecret!] : [sealedSecret]
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(+now / 1000)),
    'webhook-signature': secrets
      .map((sealed) => new Signer(vault.open(Buffer.from(sealed, 'base64'))).sign(id, now, body))
      .join(' '),
  }
}
