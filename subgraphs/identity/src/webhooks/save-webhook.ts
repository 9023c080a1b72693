import {
  field,
  headPosition,
  newEntity,
  once,
  parseInput,
  quote,
  refuse,
  refuseIfAny,
  saveRevisions,
  userError,
  versionConflicts,
  type RecordChange,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights } from '../access/rights.ts'
import type { ServedContext } from '../context.ts'
import type { Tx, Webhook } from '../database.ts'
import type {
  MutationCreateWebhookArgs,
  MutationRotateWebhookSecretArgs,
  MutationUpdateWebhookArgs,
} from '../generated/resolvers.ts'
import { matches } from './events.ts'
import { ownedBy, requireWebhook, wakeLane } from './own-webhooks.ts'
import { newWebhookSecret } from './secret.ts'

const MAX_PER_CLIENT = 20

const url = field.webAddress.refine(
  (text) => !URL.parse(text)?.username && !URL.parse(text)?.password,
  'must hold no user name or password',
)
const events = field.labels.pipe(z.array(z.string()).min(1))

type Saved = { webhook: Webhook; secret?: string }

export async function storeWebhook(
  tx: Tx,
  record: RecordChange,
  before: Webhook | undefined,
  after: Webhook,
): Promise<Webhook> {
  const [stored = after] = await saveRevisions({ tx, record, table: 'identity.webhook', entity: 'Webhook' }, [
    { before, after },
  ])
  return stored
}

function eventFaults({ eventTypes, principal }: ServedContext, patterns: string[]): UserError[] {
  return patterns.flatMap((pattern, index) => {
    const [path, meant] = [['input', 'events', index], eventTypes.filter((type) => matches(pattern, type))]
    if (meant.length === 0)
      return userError(
        'UNKNOWN_EVENT',
        path,
        `There is no event type ${quote(pattern)}. The query webhookEventTypes lists them.`,
      )
    return meant.some(({ scope }) => principal.scopes.has(scope))
      ? []
      : beyondOwnRights(principal, [meant[0]!.scope], path, `${pattern} needs`)
  })
}

export function createWebhook(context: ServedContext, args: MutationCreateWebhookArgs): Promise<Saved> {
  const { realm, principal, write } = context
  const { input } = parseInput(
    z.object({
      input: z.object({ externalId: field.externalId.nullish(), url, events }),
      idempotencyKey: field.idempotencyKey,
    }),
    args,
  )
  const { companyId, clientId, userId } = principal
  if (userId)
    refuse('CLIENT_ONLY', ['input'], 'A webhook belongs to a client. Call with a token from client credentials.')
  refuseIfAny(eventFaults(context, input.events))
  return write(async (tx, record) => {
    let shown: string | undefined
    const id = await once(tx, { actor: principal, operation: 'createWebhook', args }, async () => {
      const { externalId, ...fields } = input
      if (externalId && (await tx.webhook.count({ where: { externalId } })))
        refuse('EXTERNAL_ID_TAKEN', ['input', 'externalId'], `Another webhook has externalId ${quote(externalId)}.`)
      if ((await tx.webhook.count({ where: ownedBy(principal) })) >= MAX_PER_CLIENT)
        refuse('LIMIT_EXCEEDED', ['input'], `A client may have ${MAX_PER_CLIENT} webhooks.`)
      const { secret, sealedSecret } = newWebhookSecret(realm)
      const rights = { clientId, scopes: [...principal.scopes] }
      const blank = { disabled: false, sealedFormerSecret: null, formerSecretExpiresAt: null }
      const webhook = await storeWebhook(tx, record, undefined, {
        ...newEntity(companyId, externalId),
        ...blank,
        ...fields,
        ...rights,
        sealedSecret,
      })
      const positions: Record<string, number> = {}
      for (const name of new Set(context.eventTypes.map(({ log }) => log)))
        positions[name] = await headPosition(tx, { name, companyId })
      await tx.webhookLane.create({ data: { id: webhook.id, positions, failures: 0 } })
      shown = secret
      return webhook.id
    })
    return { webhook: await requireWebhook(tx, principal, { webhook: { id } }), secret: shown }
  })
}

export function updateWebhook(context: ServedContext, args: MutationUpdateWebhookArgs): Promise<Saved> {
  const { principal, write } = context
  const schema = z.object({ input: z.object({ version: field.version, url, events, disabled: z.boolean() }).partial() })
  const { version, ...changes } = parseInput(schema, args).input
  return write(async (tx, record) => {
    const before = await requireWebhook(tx, principal, args)
    refuseIfAny([
      ...versionConflicts(before, version, ['input', 'version']),
      ...eventFaults(context, changes.events ?? []),
    ])
    // A narrow token must not steer to itself what a wider one has subscribed to.
    const rights = (changes.url ?? changes.events) && { scopes: [...principal.scopes] }
    await wakeLane(tx, before.id)
    return { webhook: await storeWebhook(tx, record, before, { ...before, ...changes, ...rights }) }
  })
}

export function deleteWebhook({ principal, write }: ServedContext, args: object): Promise<object> {
  return write(async (tx, record) => {
    const webhook = await requireWebhook(tx, principal, args)
    await tx.webhook.deleteMany({ where: { id: webhook.id } })
    record('Webhook', webhook, undefined)
    return {}
  })
}

export function rotateWebhookSecret(
  { realm, principal, write }: ServedContext,
  args: MutationRotateWebhookSecretArgs,
): Promise<Saved> {
  const { graceHours } = parseInput(
    z.object({ graceHours: field.withDefault(z.int().min(0).max(720), 24), idempotencyKey: field.idempotencyKey }),
    args,
  )
  return write(async (tx, record) => {
    let shown: string | undefined
    await once(tx, { actor: principal, operation: 'rotateWebhookSecret', args }, async () => {
      const before = await requireWebhook(tx, principal, args)
      const { secret, sealedSecret } = newWebhookSecret(realm)
      const former = {
        sealedFormerSecret: before.sealedSecret,
        formerSecretExpiresAt: new Date(Date.now() + graceHours * 3_600_000),
      }
      shown = secret
      return (await storeWebhook(tx, record, before, { ...before, ...former, sealedSecret })).id
    })
    return { webhook: await requireWebhook(tx, principal, args), secret: shown }
  })
}
