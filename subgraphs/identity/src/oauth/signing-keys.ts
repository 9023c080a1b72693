import { SIGNING_ALGORITHM } from '@fieldgraph/platform'
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose'
import { lockInstallation, type Database, type Tx } from '../database.ts'
import type { Vault } from '../secrets/vault.ts'

export interface SigningKey {
  publicJwk: JWK
  privateJwk: JWK
}

async function addSigningKey(tx: Tx, vault: Vault): Promise<void> {
  const pair = await generateKeyPair(SIGNING_ALGORITHM, { extractable: true })
  const publicPart = await exportJWK(pair.publicKey)
  const usage = { kid: await calculateJwkThumbprint(publicPart), alg: SIGNING_ALGORITHM, use: 'sig' }
  await tx.signingKey.create({
    data: {
      kid: usage.kid,
      publicJwk: JSON.parse(JSON.stringify({ ...publicPart, ...usage })) as object,
      sealedPrivateJwk: vault.seal(JSON.stringify({ ...(await exportJWK(pair.privateKey)), ...usage })),
      createdAt: new Date(),
    },
  })
}

/** The installation's keys, newest first. Makes the first one where there is none. */
export function loadSigningKeys(database: Database, vault: Vault): Promise<SigningKey[]> {
  return database.acrossCompanies(async (tx) => {
    await lockInstallation(tx)
    if ((await tx.signingKey.count()) === 0) await addSigningKey(tx, vault)
    const rows = await tx.signingKey.findMany({ orderBy: { createdAt: 'desc' } })
    return rows.map((row) => ({
      publicJwk: row.publicJwk as JWK,
      privateJwk: JSON.parse(vault.open(row.sealedPrivateJwk)) as JWK,
    }))
  })
}
