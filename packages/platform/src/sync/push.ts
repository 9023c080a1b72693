import { createHash } from 'node:crypto'
import type { GraphQLSchema } from 'graphql'
import type { Logger } from 'pino'
import { z } from 'zod'
import type { Actor, Principal } from '../access/principal.ts'
import type { Dialogue } from '../business-rules/dialogue.ts'
import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import { hideFault } from '../errors/hide-fault.ts'
import { Refusal, refuse, userError } from '../errors/user-error.ts'
import { label } from '../input/fields.ts'
import { parseInput, quote } from '../input/parse.ts'
import { storeWithin } from '../transfers/transfer.ts'
import { applyEntry, InConflict, type Mergeable } from './apply-entry.ts'
import { findEntries, isStored, keepEntry, type Received, type SyncResult } from './entries.ts'

const MAX_ENTRIES = 500

export interface PushTarget<Tx> {
  schema: GraphQLSchema
  logger: Logger
  lock: string
  storeFor(actor: Actor): Store<Tx>
  contextFor(principal: Principal, store: Store<Tx>): unknown
  /** The mutations that a device may push. `BOOKED` is for what has already happened, whatever speaks against it. */
  operations: Record<string, Mergeable<Tx> | 'PLAIN' | 'BOOKED'>
}

interface Entry {
  id: string
  operation: string
  arguments?: unknown
  base?: unknown
  after?: string[] | null
  retry?: boolean | null
}

const names = z.object({ id: label(), operation: label(), after: z.array(label()).max(MAX_ENTRIES).nullish() })

/** The order of an object's keys is no part of an entry's content. */
const inKeyOrder = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value

function receive({ id, operation, arguments: args, base, after }: Entry): Received {
  const sent = JSON.stringify({ arguments: args ?? null, base: base ?? null, after: after ?? [] }, inKeyOrder)
  const storable = (text: string): string => Buffer.from(text.slice(0, 200).replaceAll('\0', '')).toString()
  const fingerprint = createHash('sha256').update(`${operation} ${sent}`).digest('base64url')
  return { entryId: storable(id), operation: storable(operation), sent, fingerprint }
}

function outcomeOf(error: unknown, logger: Logger): Partial<SyncResult> {
  if (error instanceof InConflict) return { status: 'CONFLICT', conflicts: error.conflicts }
  if (error instanceof Refusal)
    return { status: error.userErrors[0]!.code === 'BLOCKED' ? 'BLOCKED' : 'REFUSED', userErrors: error.userErrors }
  const { message, extensions } = hideFault(error, logger)
  const code = String(extensions.code)
  return { status: code === 'INTERNAL_SERVER_ERROR' ? 'FAILED' : 'REFUSED', userErrors: [userError(code, [], message)] }
}

/** An entry and the record of it commit together, so it is applied once however often it comes. */
async function pushEntry<Tx extends Transaction>(
  target: PushTarget<Tx>,
  sender: Principal,
  entry: Entry,
): Promise<SyncResult> {
  const received = receive(entry)
  const kind = Object.hasOwn(target.operations, entry.operation) ? target.operations[entry.operation] : undefined
  const dialogue: Dialogue = {
    acknowledge: [],
    approvalCodes: [],
    notices: [],
    breaches: kind === 'BOOKED' ? [] : undefined,
  }
  const principal = { ...sender, dialogue }
  const store = target.storeFor(principal)
  const blank = { id: entry.id, isRepeat: false, rowId: null, userErrors: [], breaches: [], notices: [], conflicts: [] }
  try {
    return await store.write(target.lock, async (tx, record): Promise<SyncResult> => {
      const { after } = parseInput(names, entry)
      const known = await findEntries(tx, sender.device!.id, [received.entryId, ...(after ?? [])])
      const own = known.filter(({ entryId }) => entryId === received.entryId)
      const same = own.find(({ fingerprint }) => fingerprint === received.fingerprint)
      if (same && (isStored(same) || (!entry.retry && (same.status === 'REFUSED' || same.status === 'CONFLICT'))))
        return { ...(JSON.parse(same.result) as SyncResult), isRepeat: true }
      if (own.some(isStored)) refuse('ENTRY_ID_REUSED', ['id'], 'Another entry was applied under this id.')
      const awaited = after?.find((id) => !known.some((each) => each.entryId === id && isStored(each)))
      if (awaited) refuse('BLOCKED', ['after'], `The entry ${quote(awaited)} has not been applied.`)
      if (!kind)
        refuse('INVALID_VALUE', ['operation'], `operation must be one of ${Object.keys(target.operations).join(', ')}.`)
      const rowId = await applyEntry(
        { tx, context: target.contextFor(principal, storeWithin(tx, record)) },
        target.schema.getMutationType()!.getFields()[entry.operation]!,
        entry,
        typeof kind === 'object' ? kind : undefined,
      )
      const { notices, breaches = [] } = dialogue
      const result: SyncResult = {
        ...blank,
        status: breaches.length > 0 ? 'FLAGGED' : 'APPLIED',
        rowId,
        notices,
        breaches,
      }
      await keepEntry(tx, sender, received, result)
      return result
    })
  } catch (error) {
    const result: SyncResult = { ...blank, status: 'FAILED', ...outcomeOf(error, target.logger) }
    await store.read((tx) => keepEntry(tx, sender, received, result))
    return result
  }
}

export async function push<Tx extends Transaction>(
  target: PushTarget<Tx>,
  principal: Principal,
  { entries }: { entries: readonly Entry[] },
): Promise<{ results: SyncResult[] }> {
  if (!principal.device) refuse('NO_DEVICE', [], 'Only a sign-in that activateDevice has tied to a device can push.')
  if (entries.length > MAX_ENTRIES) refuse('TOO_LONG', ['entries'], `entries must have at most ${MAX_ENTRIES} entries.`)
  const results: SyncResult[] = []
  for (const entry of entries) results.push(await pushEntry(target, principal, entry))
  return { results }
}
