import { audit } from '../audit/audit.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { rotateKeys } from './key-ring.ts'

export const keyResolvers: Resolvers = {
  Mutation: {
    rotateSigningKey: (_, { revokePrevious }, { realm, principal, write }) =>
      write(async (tx) => {
        const keyId = await rotateKeys(realm, tx, { revoke: revokePrevious ?? false })
        await audit(tx, principal, [
          { action: revokePrevious ? 'KEYS_REVOKED' : 'KEY_ROTATED', entity: 'SigningKey', entityId: keyId },
        ])
        return { keyId, userErrors: [] }
      }),
  },
}
