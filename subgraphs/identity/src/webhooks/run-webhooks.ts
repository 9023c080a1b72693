import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { newId, type EventType } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import type { Realm } from '../realm.ts'
import { LEASE_MS, workLane, type Lease } from './work-lane.ts'

const LOOK_MS = 500
const MAX_LANES = 1000

/** Leases the webhooks that have a delivery due, or unread changes. */
function claimLanes(tx: Tx, holder: string, limit: number): Promise<Lease[]> {
  const now = new Date()
  return tx.$queryRaw`
    UPDATE identity.webhook_lane SET holder = ${holder}::uuid, leased_until = ${new Date(+now + LEASE_MS)}
    WHERE (company_id, id) IN (
      SELECT lane.company_id, lane.id
      FROM identity.webhook_lane lane JOIN identity.webhook USING (company_id, id) JOIN identity.client USING (client_id)
      WHERE NOT webhook.disabled AND NOT client.disabled AND CASE WHEN holder IS NOT NULL THEN leased_until < ${now} ELSE
        due_at <= ${now} OR EXISTS (
          SELECT FROM platform.change_head head WHERE head.company_id = lane.company_id AND head.position > (positions ->> head.log)::bigint) END
      LIMIT ${limit} FOR UPDATE OF lane SKIP LOCKED)
    RETURNING company_id AS "companyId", id, holder`
}

/**
 * Delivers webhooks until the returned function is called. Each has a lane of its own, and not a job: a few dead
 * receivers would hold every worker of the job runner.
 */
export function runWebhooks(realm: Realm, eventTypes: EventType[]): () => Promise<void> {
  const stopping = new AbortController()
  setMaxListeners(MAX_LANES + 1, stopping.signal)
  const lanes = new Set<Promise<unknown>>()
  const complain = (error: unknown): void => realm.logger.warn({ err: error }, 'Webhooks could not be delivered')

  async function look(): Promise<void> {
    for (const lease of await realm.database.acrossCompanies((tx) => claimLanes(tx, newId(), MAX_LANES - lanes.size))) {
      const lane: Promise<unknown> = workLane(realm, lease, eventTypes, stopping.signal)
        .catch(complain)
        .finally(() => lanes.delete(lane))
      lanes.add(lane)
    }
  }

  const running = (async () => {
    while (!stopping.signal.aborted) {
      await look().catch((error: unknown) => realm.logger.debug({ err: error }, 'Could not look for webhooks'))
      await sleep(LOOK_MS, undefined, { signal: stopping.signal }).catch(() => {})
    }
  })()
  return async () => {
    stopping.abort()
    await running
    await Promise.all(lanes)
  }
}
