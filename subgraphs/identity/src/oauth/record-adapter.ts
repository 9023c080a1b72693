import type { Adapter, AdapterPayload } from 'oidc-provider'
import { raiseEpoch } from '../access/epoch.ts'
import type { Realm } from '../realm.ts'
import { digest } from '../secrets/hash.ts'
import { inSeconds } from '../secrets/records.ts'
import { errors, Provider } from './library.ts'

/** An expired record stays a while, so that its holder is told that it expired. */
const GRACE_SECONDS = 600
/** A grant outlives its code and one access token. Each refresh token extends it. */
const UNUSED_GRANT_SECONDS = 2 * 3600

/** Ends a grant, or those of a session, with all of their tokens. */
export function endGrants({ database }: Realm, which: { idHash: string } | { aliasHash: string }): Promise<void> {
  return database.acrossCompanies(async (tx) => {
    const grants = await tx.storedRecord.findMany({ where: { model: 'Grant', ...which } })
    if (!grants[0]) return
    const hashes = { in: grants.map(({ idHash }) => idHash) }
    await tx.storedRecord.deleteMany({ where: { OR: [{ model: 'Grant', idHash: hashes }, { grantHash: hashes }] } })
    await raiseEpoch(tx, (await tx.user.findFirstOrThrow({ where: { id: grants[0].subjectId! } })).companyId)
  })
}

function aliasOf(model: string, payload: AdapterPayload): string | undefined {
  if (model !== 'Grant') return model === 'Session' ? payload.uid : payload.userCode
  // A device stays signed in when the browser that approved it signs out.
  const { deviceCode, session } = Provider.ctx!.oidc
  return deviceCode ? undefined : session?.uid
}

/** Keeps one of oidc-provider's models. Ids are stored hashed, and the rest encrypted. */
export function recordAdapter(realm: Realm, model: string): Required<Adapter> {
  const table = realm.database.installation.storedRecord

  async function findWhere(where: { idHash: string } | { aliasHash: string }): Promise<AdapterPayload | undefined> {
    const row = await table.findFirst({
      where: { model, ...where, expiresAt: { gt: new Date() } },
      orderBy: { expiresAt: 'desc' },
    })
    if (!row) return undefined
    return {
      ...(JSON.parse(realm.vault.open(row.sealed)) as AdapterPayload),
      ...(row.consumedAt && { consumed: true }),
    }
  }

  return {
    find: (id) => findWhere({ idHash: digest(id) }),
    findByUid: (uid) => findWhere({ aliasHash: digest(uid) }),
    findByUserCode: (code) => findWhere({ aliasHash: digest(code) }),

    async upsert(id, payload, seconds = 0) {
      const key = { model, idHash: digest(id) }
      const alias = aliasOf(model, payload)
      const fields = {
        sealed: realm.vault.seal(JSON.stringify(payload)),
        grantHash: payload.grantId && model !== 'Interaction' ? digest(payload.grantId) : null,
        aliasHash: alias ? digest(alias) : null,
        subjectId: payload.accountId ?? payload.result?.login?.accountId,
        clientId: payload.clientId,
        expiresAt: inSeconds(model === 'Grant' ? UNUSED_GRANT_SECONDS : seconds + GRACE_SECONDS),
      }
      await table.upsert({ where: { model_idHash: key }, create: { ...key, ...fields }, update: fields })
      if (model === 'RefreshToken')
        await table.updateMany({
          where: { model: 'Grant', idHash: fields.grantHash! },
          data: { expiresAt: fields.expiresAt },
        })
    },

    // The library checks for a second use before it consumes, which two requests at once would both pass.
    async consume(id) {
      const where = { model, idHash: digest(id) }
      const { count } = await table.updateMany({
        where: { ...where, consumedAt: null },
        data: { consumedAt: new Date() },
      })
      if (count > 0) return
      const grantHash = (await table.findFirst({ where }))?.grantHash
      if (grantHash) await endGrants(realm, { idHash: grantHash })
      throw new errors.InvalidGrant(`${model} already used`)
    },

    async destroy(id) {
      if (model === 'Grant') await endGrants(realm, { idHash: digest(id) })
      else await table.deleteMany({ where: { model, idHash: digest(id) } })
    },

    // The grant is always destroyed as well, and takes its tokens along.
    revokeByGrantId: async () => {},
  }
}
