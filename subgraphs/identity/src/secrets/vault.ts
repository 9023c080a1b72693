import { hkdfSync, randomBytes } from 'node:crypto'
import { StartError } from '@fieldgraph/platform'
import { lockInstallation, type Database } from '../database.ts'
import { decrypt, encrypt } from './cipher.ts'

/** Encrypts the secrets that must be read back. */
export interface Vault {
  seal(secret: string): Uint8Array<ArrayBuffer>
  open(sealed: Uint8Array): string
}

function derive(secret: string | Uint8Array, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', `fieldgraph ${purpose}`, 32))
}

function unwrap(wrapped: Uint8Array, masterKey: string | undefined): Buffer {
  if (masterKey === undefined)
    throw new StartError("FIELDGRAPH_ENCRYPTION_KEY must be set: this database's secrets are encrypted with it.")
  try {
    return decrypt(derive(masterKey, 'wrapping'), wrapped)
  } catch {
    throw new StartError("FIELDGRAPH_ENCRYPTION_KEY is not the key that this database's secrets are encrypted with.")
  }
}

/**
 * Secrets are encrypted with a data key that lies in the database, so that replicas share it. The master key encrypts
 * the data key in turn, from the first start that has one.
 */
export async function openVault(database: Database, masterKey: string | undefined): Promise<Vault> {
  const key = await database.acrossCompanies(async (tx) => {
    await lockInstallation(tx)
    const stored =
      (await tx.vault.findFirst()) ??
      (await tx.vault.create({ data: { id: 1, dataKey: randomBytes(32), isWrapped: false } }))
    if (stored.isWrapped) return unwrap(stored.dataKey, masterKey)
    if (masterKey !== undefined) {
      await tx.vault.updateMany({
        data: { dataKey: encrypt(derive(masterKey, 'wrapping'), stored.dataKey), isWrapped: true },
      })
    }
    return stored.dataKey
  })
  return {
    seal: (secret) => encrypt(key, Buffer.from(secret)),
    open: (sealed) => decrypt(key, sealed).toString(),
  }
}
