import { newId } from '@fieldgraph/platform'
import { createLocalJWKSet, exportJWK, generateKeyPair, type JWK, type JWTVerifyGetKey } from 'jose'
import { remember } from '../access/remember.ts'
import { lockInstallation, type Tx } from '../database.ts'
import type { Realm } from '../realm.ts'

export const SIGNING_ALGORITHM = 'RS256'

const DAY_MS = 86_400_000
const SIGNING_DAYS = 90
/** An ID token serves as a hint at logout long after it has expired. */
const RETIRED_DAYS = 30

export interface KeyRing {
  /** The first one signs. */
  privateJwks: JWK[]
  findKey: JWTVerifyGetKey
}

async function addKeys({ vault }: Realm, tx: Tx, count: number): Promise<void> {
  const pairs = await Promise.all(
    Array.from({ length: count }, () => generateKeyPair(SIGNING_ALGORITHM, { extractable: true })),
  )
  for (const { privateKey } of pairs) {
    const id = newId()
    const jwk = { ...(await exportJWK(privateKey)), kid: id, alg: SIGNING_ALGORITHM, use: 'sig' }
    await tx.signingKey.create({ data: { id, sealedJwk: vault.seal(JSON.stringify(jwk)), createdAt: new Date() } })
  }
}

const liveKeys = (tx: Tx): Promise<{ id: string; createdAt: Date }[]> =>
  tx.signingKey.findMany({ where: { retiredAt: null }, orderBy: { id: 'asc' } })

/** The next key was published a whole term ahead, so those who cache the key set know it. Returns its id. */
export async function rotateKeys(realm: Realm, tx: Tx, { revoke }: { revoke: boolean }): Promise<string> {
  await lockInstallation(tx)
  if (revoke) await tx.signingKey.deleteMany()
  const [signing] = await liveKeys(tx)
  if (signing) await tx.signingKey.update({ where: { id: signing.id }, data: { retiredAt: new Date() } })
  await addKeys(realm, tx, signing ? 1 : 2)
  return (await liveKeys(tx))[0]!.id
}

/** Makes the first keys, and rotates them when it is time. */
export function tendKeys(realm: Realm): Promise<void> {
  return realm.database.acrossCompanies(async (tx) => {
    await lockInstallation(tx)
    const next = (await liveKeys(tx)).at(-1)
    if (!next || next.createdAt.getTime() < Date.now() - SIGNING_DAYS * DAY_MS)
      await rotateKeys(realm, tx, { revoke: false })
    await tx.signingKey.deleteMany({ where: { retiredAt: { lt: new Date(Date.now() - RETIRED_DAYS * DAY_MS) } } })
  })
}

/** Follows a rotation by any process within a second. The ring is the same object until the keys change. */
export function followKeys({ database, vault }: Realm): () => Promise<KeyRing> {
  const recent = remember<KeyRing>(1000)
  let known: { ids: string; ring: KeyRing } | undefined
  return () =>
    recent('', async () => {
      const rows = await database.installation.signingKey.findMany({
        orderBy: [{ retiredAt: { sort: 'desc', nulls: 'first' } }, { id: 'asc' }],
      })
      const ids = rows.map(({ id }) => id).join()
      if (known?.ids === ids) return known.ring
      const privateJwks = rows.map(({ sealedJwk }) => JSON.parse(vault.open(sealedJwk)) as JWK)
      const findKey = createLocalJWKSet({
        keys: privateJwks.map(({ kty, n, e, kid, alg }) => ({ kty, n, e, kid, alg })),
      })
      known = { ids, ring: { privateJwks, findKey } }
      return known.ring
    })
}
