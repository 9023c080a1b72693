import type { Adapter } from 'oidc-provider'
import { throttled, TooManyAttempts } from '../access/throttle.ts'
import type { Realm } from '../realm.ts'
import { digest } from '../secrets/hash.ts'
import { errors, Provider } from './library.ts'
import { recordAdapter } from './record-adapter.ts'

export const POLL_SECONDS = 5
/** A device that keeps the interval must not be told off for a slow request before. */
const JITTER_MS = 1000

/** Adds what the library's device flow lacks: `slow_down`, and a limit on guessing user codes. */
export function deviceAdapter(realm: Realm): Adapter {
  const records = recordAdapter(realm, 'DeviceCode')
  const table = realm.database.installation.storedRecord

  async function pace(id: string): Promise<void> {
    const due = new Date(Date.now() - POLL_SECONDS * 1000 + JITTER_MS)
    const where = { model: 'DeviceCode', idHash: digest(id), OR: [{ polledAt: null }, { polledAt: { lte: due } }] }
    if ((await table.updateMany({ where, data: { polledAt: new Date() } })).count === 0) throw new errors.SlowDown()
  }

  return {
    ...records,
    async find(id) {
      const code = await records.find(id)
      const { route, client } = Provider.ctx!.oidc
      const isPending = code && !code.accountId && !code.error && code.exp! * 1000 > Date.now()
      if (isPending && route === 'token' && code.clientId === client!.clientId) await pace(id)
      return code
    },
    findByUserCode: (userCode) =>
      throttled(
        realm,
        { address: Provider.ctx!.state.address as string },
        async () => (await records.findByUserCode(userCode)) ?? undefined,
      ).catch((error: unknown) => {
        throw error instanceof TooManyAttempts ? new errors.CustomOIDCProviderError('slow_down', error.message) : error
      }),
  }
}
