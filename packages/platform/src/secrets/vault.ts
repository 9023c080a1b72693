import { hkdfSync, randomBytes } from 'node:crypto'
import type pg from 'pg'
import { StartError } from '../errors/start-error.ts'
import { decrypt, encrypt } from './cipher.ts'

/** Encrypts the secrets that must be read back. */
export interface Vault {
  seal(secret: string): Uint8Array<ArrayBuffer>
  open(sealed: Uint8Array): string
  /** A key for one purpose, the same in every process. */
  derive(purpose: string): string
}

function derive(secret: string | Uint8Array, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', `fieldgraph ${purpose}`, 32))
}

function unwrap(wrapped: Uint8Array, masterKey: string | undefined): Buffer {
  if (masterKey === undefined) {
    throw new StartError("FIELDGRAPH_ENCRYPTION_KEY must be set: this database's secrets are encrypted with it.")
  }
  try {
    return decrypt(derive(masterKey, 'wrapping'), wrapped)
  } catch {
    throw new StartError("FIELDGRAPH_ENCRYPTION_KEY is not the key that this database's secrets are encrypted with.")
  }
}

async function loadDataKey(pool: pg.Pool, masterKey: string | undefined): Promise<Buffer> {
  const wrap = (key: Buffer): Uint8Array =>
    masterKey === undefined ? key : encrypt(derive(masterKey, 'wrapping'), key)
  await pool.query('INSERT INTO platform.vault VALUES (1, $1, $2) ON CONFLICT DO NOTHING', [
    wrap(randomBytes(32)),
    masterKey !== undefined,
  ])
  const { rows } = await pool.query<{ key: Buffer; wrapped: boolean }>(
    'SELECT data_key AS key, is_wrapped AS wrapped FROM platform.vault',
  )
  const { key, wrapped } = rows[0]!
  if (wrapped) return unwrap(key, masterKey)
  if (masterKey !== undefined)
    await pool.query('UPDATE platform.vault SET data_key = $1, is_wrapped = true WHERE NOT is_wrapped', [wrap(key)])
  return key
}

/**
 * Secrets are encrypted with a data key that lies in the database, so that replicas share it. The master key encrypts
 * the data key in turn, from the first start that has one.
 */
export async function openVault(pool: pg.Pool, masterKey: string | undefined): Promise<Vault> {
  const key = await loadDataKey(pool, masterKey)
  return {
    seal: (secret) => encrypt(key, Buffer.from(secret)),
    open: (sealed) => decrypt(key, sealed).toString(),
    derive: (purpose) => derive(key, purpose).toString('hex'),
  }
}
