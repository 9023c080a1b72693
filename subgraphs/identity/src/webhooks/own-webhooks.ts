import { findByRef, notFound, parseInput, ref, Refusal, type Findable, type Principal } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Tx, Webhook } from '../database.ts'

/** A user sees a part of what the client's webhooks carry, so a user's token reaches none of them. */
export const ownedBy = ({ clientId, userId }: Principal): { clientId: { in: string[] } } => ({
  clientId: { in: userId ? [] : [clientId] },
})

export const ownWebhooks = (tx: Tx, principal: Principal): Findable<Webhook> => ({
  findMany: ({ where }) => tx.webhook.findMany({ where: { ...where, ...ownedBy(principal) } }),
})

export async function requireWebhook(tx: Tx, principal: Principal, args: object): Promise<Webhook> {
  const target = parseInput(z.object({ webhook: ref }), args).webhook
  const webhook = await findByRef(ownWebhooks(tx, principal), target)
  if (!webhook) throw new Refusal([notFound('webhook of yours', target, ['webhook'])])
  return webhook
}

/** Has whatever is due tried at once, even where the receiver has kept failing. */
export async function wakeLane(tx: Tx, id: string): Promise<void> {
  await tx.webhookLane.updateMany({ where: { id }, data: { dueAt: new Date(), failures: 0, pausedUntil: null } })
}
