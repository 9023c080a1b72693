import type { EventType } from '@fieldgraph/platform'
import { clientScopes } from '../access/rights.ts'
import { auditedWrite } from '../audit/audited-write.ts'
import type { Tx, Webhook, WebhookDelivery, WebhookLane } from '../database.ts'
import type { Realm } from '../realm.ts'
import { pauseAfter, waitAfter } from './backoff.ts'
import { PING } from './events.ts'
import { gatherEvents } from './gather-events.ts'
import { storeWebhook } from './save-webhook.ts'
import { sendDelivery, type Attempt } from './send-delivery.ts'

/** Longer than one delivery can take. After a crash, the lane waits this long for another process. */
export const LEASE_MS = 25_000
const KEPT_MS = 30 * 86_400_000
const KEPT_ATTEMPTS = 20
/** How long the same reading of a webhook and its client's rights serves. */
const ROUND_MS = 1000

export interface Lease {
  companyId: string
  id: string
  holder: string
}

interface Round {
  webhook: Webhook
  allowed: Set<string>
  due: WebhookDelivery[]
}

async function lockLane(tx: Tx, { id, holder }: Lease): Promise<WebhookLane | null> {
  const { count } = await tx.webhookLane.updateMany({
    where: { id, holder },
    data: { leasedUntil: new Date(Date.now() + LEASE_MS) },
  })
  return count > 0 ? tx.webhookLane.findFirst({ where: { id } }) : null
}

/** Gathers new events, and lists what is due. With nothing due, it gives the lease back and says when to look again. */
async function beginRound(
  realm: Realm,
  tx: Tx,
  lease: Lease,
  eventTypes: EventType[],
  mustEnd: boolean,
): Promise<Round | undefined> {
  const lane = await lockLane(tx, lease)
  if (!lane) return undefined
  const [{ id }, now] = [lease, new Date()]
  const webhook = await tx.webhook.findFirstOrThrow({ where: { id } })
  const client = await tx.client.findFirstOrThrow({ where: { clientId: webhook.clientId } })
  const held = clientScopes(realm, client).filter((scope) => webhook.scopes.includes(scope))
  const allowed = held.includes('webhooks:write') ? eventTypes.filter(({ scope }) => held.includes(scope)) : []
  const isOn = !webhook.disabled && !client.disabled && !mustEnd
  const positions = isOn ? await gatherEvents(tx, webhook, lane, allowed) : undefined

  const pending = { webhookId: id, nextAttemptAt: { not: null } }
  const next = await tx.webhookDelivery.findMany({
    where: pending,
    orderBy: [{ nextAttemptAt: 'asc' }, { id: 'asc' }],
    take: 100,
  })
  const from = Math.max(+now, +(lane.pausedUntil ?? 0))
  const due = isOn && from === +now ? next.filter(({ nextAttemptAt }) => +nextAttemptAt! <= Date.now()) : []
  const isBehind = JSON.stringify(positions ?? lane.positions) !== JSON.stringify(lane.positions)
  if (due.length > 0 || isBehind) {
    await tx.webhookLane.updateMany({ where: { id }, data: { positions } })
    return { webhook, due, allowed: new Set([PING, ...allowed.map(({ name }) => name)]) }
  }
  // A replay can make an old delivery pending again, which then stays until it has had its turn.
  const old = new Date(+now - KEPT_MS)
  await tx.webhookDelivery.deleteMany({
    where: { webhookId: id, createdAt: { lt: old }, OR: [{ nextAttemptAt: null }, { nextAttemptAt: { lt: old } }] },
  })
  const dueAt = next[0] ? new Date(Math.max(from, +next[0].nextAttemptAt!)) : null
  await tx.webhookLane.updateMany({ where: { id }, data: { dueAt, holder: null, leasedUntil: null } })
  return undefined
}

/** Returns whether the lane may go on with its round. */
async function noteAttempt(
  tx: Tx,
  lease: Lease,
  delivery: WebhookDelivery,
  attempt: Attempt,
  askedWaitMs: number | undefined,
): Promise<boolean> {
  const lane = await lockLane(tx, lease)
  const isDelivered = attempt.status !== undefined && attempt.status >= 200 && attempt.status < 300
  const wait = isDelivered || askedWaitMs === undefined ? undefined : waitAfter(delivery.tries + 1)
  await tx.webhookDelivery.updateMany({
    where: { id: delivery.id },
    data: {
      status: isDelivered ? 'DELIVERED' : wait ? 'PENDING' : 'FAILED',
      tries: delivery.tries + 1,
      attempts: [...(delivery.attempts as object[]), { ...attempt }].slice(-KEPT_ATTEMPTS),
      nextAttemptAt: wait ? new Date(Date.now() + Math.max(wait, askedWaitMs!)) : null,
    },
  })
  if (!lane || askedWaitMs === undefined) return lane !== null
  const failures = isDelivered ? 0 : lane.failures + 1
  const pause = Math.max(pauseAfter(failures), askedWaitMs)
  if (failures !== lane.failures)
    await tx.webhookLane.updateMany({
      where: { id: lane.id },
      data: { failures, pausedUntil: pause ? new Date(Date.now() + pause) : null },
    })
  return pause === 0
}

function disable(realm: Realm, { id, companyId, clientId }: Webhook): Promise<unknown> {
  const principal = { companyId, clientId, scopes: new Set<string>() }
  return auditedWrite(realm.database.storeFor(principal), principal, async (tx, record) => {
    for (const before of await tx.webhook.findMany({ where: { id } }))
      await storeWebhook(tx, record, before, { ...before, disabled: true })
  })
}

/** Sends one webhook's deliveries, one at a time, until none is due. No transaction is open while a receiver is called. */
export async function workLane(
  realm: Realm,
  lease: Lease,
  eventTypes: EventType[],
  signal: AbortSignal,
): Promise<void> {
  const inCompany = <Result>(work: (tx: Tx) => Promise<Result>): Promise<Result> =>
    realm.database.inCompany(lease.companyId, work)
  for (let round; (round = await inCompany((tx) => beginRound(realm, tx, lease, eventTypes, signal.aborted)));) {
    const { webhook, allowed, due } = round
    const until = Date.now() + ROUND_MS
    for (const delivery of due) {
      // Without a wait, a delivery is not tried again.
      const { attempt, askedWaitMs } = allowed.has(delivery.type)
        ? await sendDelivery(realm, webhook, delivery, signal)
        : {
            attempt: {
              at: new Date().toISOString(),
              error: 'The client no longer holds the scope of this event.',
            } as Attempt,
            askedWaitMs: undefined,
          }
      if (signal.aborted && attempt.status === undefined) break
      const mayGoOn = await inCompany((tx) => noteAttempt(tx, lease, delivery, attempt, askedWaitMs))
      if (attempt.status === 410) await disable(realm, webhook)
      if (!mayGoOn || attempt.status === 410 || signal.aborted || Date.now() > until) break
    }
  }
}
