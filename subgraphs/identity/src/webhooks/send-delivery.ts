import { OutboundError } from '@fieldgraph/platform'
import type { Webhook, WebhookDelivery } from '../database.ts'
import type { Realm } from '../realm.ts'
import { askedWait } from './backoff.ts'
import { signedHeaders } from './secret.ts'

export interface Attempt {
  at: string
  status?: number
  error?: string
}

const TIMEOUT_MS = 15_000

/** A redirect counts as a failure. What the receiver writes in its answer is never kept or shown. */
export async function sendDelivery(
  realm: Realm,
  webhook: Webhook,
  { id, body }: WebhookDelivery,
  stop: AbortSignal,
): Promise<{ attempt: Attempt; askedWaitMs: number }> {
  const now = new Date()
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Fieldgraph',
    ...signedHeaders(realm, webhook, id, body, now),
  }
  try {
    const response = await realm.fetch(webhook.url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      timeoutMs: TIMEOUT_MS,
      maxBytes: 2 ** 20,
      stop,
    })
    return {
      attempt: { at: now.toISOString(), status: response.status },
      askedWaitMs: response.ok ? 0 : askedWait(response.headers.get('retry-after'), +now),
    }
  } catch (error) {
    if (!(error instanceof OutboundError)) throw error
    return { attempt: { at: now.toISOString(), error: error.message }, askedWaitMs: 0 }
  }
}
