import { eventData, headPosition, type Change, type EventType, type LogName } from '@fieldgraph/platform'
import type { Tx, Webhook, WebhookLane } from '../database.ts'
import { queueDeliveries } from './deliveries.ts'
import { bodyOf, matches } from './events.ts'

const CHANGES_AT_ONCE = 1000

/** Turns the next part of each change log into deliveries, and returns how far the webhook has then read. */
export async function gatherEvents(
  tx: Tx,
  webhook: Webhook,
  lane: WebhookLane,
  allowed: EventType[],
): Promise<Record<string, number>> {
  const positions = { ...(lane.positions as Record<LogName, number>) }
  const wanted = allowed.filter((type) => webhook.events.some((pattern) => matches(pattern, type)))
  for (const [log, after] of Object.entries(positions) as [LogName, number][]) {
    const types = wanted.filter((type) => type.log === log)
    const head = await headPosition(tx, { name: log, companyId: webhook.companyId })
    positions[log] = types.length > 0 ? Math.min(head, after + CHANGES_AT_ONCE) : head
    if (types.length === 0 || head === after) continue
    const changes = await tx.$queryRaw<(Change & { position: number; at: Date })[]>`
      SELECT position::float8, at, entity, entity_id AS "entityId", state, previous FROM platform.change
      WHERE log = ${log} AND position > ${after} AND position <= ${positions[log]} AND entity = ANY (${types.map(({ entity }) => entity)}::text[])
      ORDER BY change.position`
    const events = changes.flatMap((change) =>
      types
        .filter((type) => type.entity === change.entity && type.happens(change))
        .map((type) => ({ type: type.name, body: bodyOf(type.name, change.at, eventData(type, change)) })),
    )
    await queueDeliveries(tx, webhook.id, events)
  }
  return positions
}
