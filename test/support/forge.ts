import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeJwt, decodeProtectedHeader, importJWK, SignJWT } from 'jose'
import { inject } from 'vitest'
import { openVault } from '../../packages/platform/src/secrets/vault.ts'
import { connect } from './database.ts'

/** A token with other claims, under the shared server's own key, so that only the claims can get it refused. */
export async function resign(token, claims) {
  const database = await connect()
  const vault = await openVault(database, readFileSync(join(inject('server').data, 'encryption-key'), 'utf8'))
  const header = decodeProtectedHeader(token)
  const { rows } = await database.query('SELECT sealed_jwk FROM identity.signing_key WHERE id = $1', [header.kid])
  const key = await importJWK(JSON.parse(vault.open(rows[0].sealed_jwk)))
  return new SignJWT({ ...decodeJwt(token), ...claims }).setProtectedHeader(header).sign(key)
}
