import {
  COMMON_SORTS,
  field,
  findByRef,
  parseArguments,
  parseInput,
  ref,
  refuse,
  storableIds,
  tablePage,
  type Page,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { audit } from '../audit/audit.ts'
import type { Context } from '../context.ts'
import type { SyncEntry, Tx } from '../database.ts'
import type { MutationResolveSyncEntryArgs, QuerySyncEntriesArgs } from '../generated/resolvers.ts'

const OPEN = { status: { not: 'APPLIED' }, resolvedAt: null }

export async function findSyncEntries({ store }: Context, args: QuerySyncEntriesArgs): Promise<Page<SyncEntry>> {
  const { device } = parseArguments(z.object({ device: ref.nullish() }), args)
  const found = device && (await store.read((tx) => findByRef(tx.device, device)))
  const where = {
    ...(device && { deviceId: { in: found ? [found.id] : [] } }),
    ...(args.needsAttention != null && (args.needsAttention ? OPEN : { NOT: OPEN })),
  }
  return tablePage<Tx, SyncEntry>(args, { store, table: (tx) => tx.syncEntry, where, sort: COMMON_SORTS.CREATED })
}

export function resolveSyncEntry(context: Context, args: MutationResolveSyncEntryArgs): Promise<{ entry: SyncEntry }> {
  const { resolution } = parseInput(z.object({ resolution: field.label(2000) }), args)
  return context.write(async (tx) => {
    const where = { id: { in: storableIds([args.id]) } }
    const { count } = await tx.syncEntry.updateMany({ where, data: { resolvedAt: new Date(), resolution } })
    if (count === 0) refuse('NOT_FOUND', ['id'], 'There is no entry with this id.')
    const changes = [{ field: 'resolution', from: null, to: JSON.stringify(resolution) }]
    await audit(tx, context.principal, [{ action: 'CHANGED', entity: 'SyncEntry', entityId: args.id, changes }])
    return { entry: await tx.syncEntry.findFirstOrThrow({ where }) }
  })
}
