import {
  field,
  findByRef,
  notFound,
  once,
  parseInput,
  quote,
  ref,
  Refusal,
  refuseIfAny,
  saveRevisions,
  userError,
  versionConflicts,
  type RecordChange,
  type Ref,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights, clientScopes } from '../access/rights.ts'
import type { Context } from '../context.ts'
import type { Client, Tx } from '../database.ts'
import type {
  MutationCreateClientArgs,
  MutationRotateClientSecretArgs,
  MutationUpdateClientArgs,
} from '../generated/resolvers.ts'
import { hashSecret, newSecret } from '../secrets/hash.ts'
import { inSeconds } from '../secrets/records.ts'
import { blankClient } from './blank-client.ts'
import { clientFaults, clientFields } from './client-input.ts'

export interface SavedClient {
  client: Client
  secret?: string
}

const creation = z.object({
  input: clientFields.partial().required({ name: true, grants: true }).extend({ type: z.string() }),
  idempotencyKey: field.idempotencyKey,
})
const update = z.object({ client: ref, input: clientFields.partial().extend({ version: field.version }) })
const rotation = z.object({
  client: ref,
  graceSeconds: field.withDefault(
    z
      .int()
      .min(0)
      .max(30 * 86_400),
    0,
  ),
})

async function save(
  context: Context,
  { tx, record }: { tx: Tx; record: RecordChange },
  before: Client | undefined,
  after: Client,
): Promise<Client> {
  const { externalId } = after
  const isTaken = externalId !== null && (await tx.client.count({ where: { externalId, id: { not: after.id } } })) > 0
  refuseIfAny([
    ...(isTaken
      ? [userError('EXTERNAL_ID_TAKEN', ['input', 'externalId'], `Another client has externalId ${quote(externalId)}.`)]
      : []),
    ...clientFaults(context, after),
  ])
  const [saved] = await saveRevisions({ tx, record, table: 'identity.client', entity: 'Client' }, [{ before, after }])
  return saved ?? after
}

async function managedClient({ realm, principal }: Context, tx: Tx, target: Ref): Promise<Client> {
  const client = await findByRef(tx.client, target)
  if (!client) throw new Refusal([notFound('client', target, ['client'])])
  refuseIfAny(
    beyondOwnRights(
      principal,
      [...new Set([...clientScopes(realm, client), ...(client.allCompanies ? ['companies:write'] : [])])],
      ['client'],
      'Changing this client needs',
    ),
  )
  return client
}

export async function createClient(context: Context, args: MutationCreateClientArgs): Promise<SavedClient> {
  const { type, ...fields } = parseInput(creation, args).input
  const secret = type === 'CONFIDENTIAL' ? newSecret() : undefined
  const client = {
    ...blankClient(context.principal.companyId),
    ...fields,
    secretHash: secret ? await hashSecret(secret) : null,
  }
  return context.write(async (tx, record) => {
    const id = await once(
      tx,
      { actor: context.principal, operation: 'createClient', args },
      async () => (await save(context, { tx, record }, undefined, client)).id,
    )
    return id === client.id ? { client, secret } : { client: await tx.client.findFirstOrThrow({ where: { id } }) }
  })
}

export function updateClient(context: Context, args: MutationUpdateClientArgs): Promise<SavedClient> {
  const {
    client: target,
    input: { version, ...fields },
  } = parseInput(update, args)
  return context.write(async (tx, record) => {
    const before = await managedClient(context, tx, target)
    refuseIfAny(versionConflicts(before, version, ['input', 'version']))
    const endsTokens = fields.disabled && !before.disabled
    if (endsTokens) await tx.storedRecord.deleteMany({ where: { clientId: before.clientId } })
    const generation = before.generation + (endsTokens ? 1 : 0)
    return { client: await save(context, { tx, record }, before, { ...before, ...fields, generation }) }
  })
}

export async function rotateClientSecret(context: Context, args: MutationRotateClientSecretArgs): Promise<SavedClient> {
  const { client: target, graceSeconds } = parseInput(rotation, args)
  const secret = newSecret()
  const secretHash = await hashSecret(secret)
  return context.write(async (tx, record) => {
    const before = await managedClient(context, tx, target)
    if (!before.secretHash)
      throw new Refusal([userError('PUBLIC_CLIENT', ['client'], 'A public client has no secret.')])
    const former =
      graceSeconds > 0
        ? { previousSecretHash: before.secretHash, previousSecretExpiresAt: inSeconds(graceSeconds) }
        : { previousSecretHash: null, previousSecretExpiresAt: null }
    return { client: await save(context, { tx, record }, before, { ...before, secretHash, ...former }), secret }
  })
}
