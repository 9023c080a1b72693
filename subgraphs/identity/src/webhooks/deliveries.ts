import {
  COMMON_SORTS,
  field,
  insertRows,
  newId,
  parseArguments,
  parseInput,
  storableIds,
  tablePage,
  type Page,
  type PageArguments,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Tx, Webhook, WebhookDelivery } from '../database.ts'
import { bodyOf, PING } from './events.ts'
import { requireWebhook, wakeLane } from './own-webhooks.ts'

export async function queueDeliveries(
  tx: Tx,
  webhookId: string,
  events: { type: string; body: string }[],
): Promise<void> {
  const now = new Date()
  const rows = events.map((event) => ({
    id: newId(),
    webhookId,
    ...event,
    status: 'PENDING',
    tries: 0,
    attempts: [],
    nextAttemptAt: now,
    createdAt: now,
  }))
  await insertRows(tx, 'identity.webhook_delivery', rows)
}

const schema = z.object({
  filter: field.filter({
    ids: z.array(z.string()).max(10_000),
    status: z.string(),
    type: field.text(),
    since: field.instant,
  }),
})

const whereOf = (webhookId: string, { filter: { ids, since, ...same } }: z.output<typeof schema>): object => ({
  webhookId,
  ...same,
  id: ids && { in: storableIds(ids) },
  createdAt: { gte: since },
})

export function findDeliveries(
  { store }: Context,
  { id }: Webhook,
  args: PageArguments,
): Promise<Page<WebhookDelivery>> {
  const where = whereOf(id, parseArguments(schema, args))
  return tablePage<Tx, WebhookDelivery>(
    { ...args, descending: true },
    { store, table: (tx) => tx.webhookDelivery, where, sort: COMMON_SORTS.CREATED },
  )
}

export function replayWebhook({ principal, write }: Context, args: object): Promise<{ count: number }> {
  const input = parseInput(schema, args)
  return write(async (tx) => {
    const { id } = await requireWebhook(tx, principal, args)
    await wakeLane(tx, id)
    return tx.webhookDelivery.updateMany({
      where: whereOf(id, input),
      data: { status: 'PENDING', tries: 0, nextAttemptAt: new Date() },
    })
  })
}

export function pingWebhook({ principal, write }: Context, args: object): Promise<{ webhook: Webhook }> {
  return write(async (tx) => {
    const webhook = await requireWebhook(tx, principal, args)
    await wakeLane(tx, webhook.id)
    await queueDeliveries(tx, webhook.id, [{ type: PING, body: bodyOf(PING, new Date(), { id: webhook.id }) }])
    return { webhook }
  })
}
