import { NIL } from 'uuid'
import { z } from 'zod'
import type { Principal } from '../access/principal.ts'
import { beyondView } from '../access/view.ts'
import type { LogName } from '../changes/change.ts'
import { logBounds } from '../changes/cursor.ts'
import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import { text, withDefault } from '../input/fields.ts'
import { parseArguments } from '../input/parse.ts'
import { MAX_PAGE_SIZE } from '../paging/page.ts'
import { findChanged } from './find-changed.ts'
import { ownerOf, readSyncCursor, rightsOf, writeSyncCursor, type SyncCursor } from './sync-cursor.ts'
import type { Synced, SyncSource } from './synced.ts'

/** Each page searches its span again, so a span is kept short. */
const MAX_SPAN = 20_000

/** Beside these, it has each list by its name. */
export interface Pulled {
  cursor: string
  hasMore: boolean
  startAgain: 'CURSOR_EXPIRED' | 'RIGHTS_CHANGED' | null
  removed: { list: string; id: string }[]
}

const schema = z.object({ after: text(2000).nullish(), first: withDefault(z.int().min(1).max(MAX_PAGE_SIZE), 200) })

async function markAt(tx: Transaction, log: LogName, position: number): Promise<number> {
  const [entry] = await tx.$queryRaw<
    { at: Date }[]
  >`SELECT at FROM platform.change WHERE log = ${log} AND position = ${position}`
  return Number(entry?.at ?? 0)
}

async function allIds<Tx>(tx: Transaction, { table }: Synced<Tx>, after: string, limit: number): Promise<string[]> {
  const rows = await tx.$queryRawUnsafe<{ id: string }[]>(
    `SELECT id FROM ${table} WHERE id > $1::uuid ORDER BY id LIMIT $2::int`,
    after,
    limit,
  )
  return rows.map(({ id }) => id)
}

/**
 * One page of a device's copy. The log only says which rows to look at: each is given as it is now, or as removed where the
 * caller does not see it. So a page can be fetched twice, and what changes between pages comes again in the next span.
 */
export function pull<Tx extends Transaction>(
  { store, principal }: { store: Store<Tx>; principal: Principal },
  { log, lists: all, reaches }: SyncSource<Tx>,
  args: object,
): Promise<Pulled> {
  const { after, first } = parseArguments(schema, args)
  const lists = all.filter(({ scopes }) => scopes.some((scope) => principal.scopes.has(scope)))
  const [of, rights] = [
    ownerOf(log, principal),
    rightsOf(
      principal,
      lists.map(({ list }) => list),
    ),
  ]
  const given = after ? readSyncCursor(after, of) : undefined

  return store.snapshot(async (tx) => {
    const { head, keptFrom } = await logBounds(tx, log)
    const at = async (from: number): Promise<SyncCursor> => ({ of, rights, from, mark: await markAt(tx, log, from) })
    const download = async (): Promise<SyncCursor> => ({ ...(await at(head)), page: [null, 0, NIL] })
    const rows = Object.fromEntries(all.map(({ list }): [string, object[]] => [list, []]))
    const removed: Pulled['removed'] = []
    const answer = (next: SyncCursor, startAgain: Pulled['startAgain'] = null): Pulled => ({
      ...rows,
      removed,
      startAgain,
      cursor: writeSyncCursor(next),
      hasMore: next.page !== undefined || next.from < head,
    })

    if (given && given.rights !== rights) return answer(await download(), 'RIGHTS_CHANGED')
    const isLost = given && (given.from < keptFrom || Math.max(given.from, given.page?.[0] ?? 0) > head)
    if (isLost || (given && given.mark !== (await markAt(tx, log, given.from))))
      return answer(await download(), 'CURSOR_EXPIRED')
    const cursor = given ?? (await download())
    if (!cursor.page && cursor.from === head) return answer(cursor)

    const { from, page: [to, start, lastId] = [Math.min(head, from + MAX_SPAN), 0, NIL] } = cursor
    const reach = to === null ? {} : await reaches(tx, { from, to })
    let room = first
    for (const [index, synced] of [...lists.entries()].slice(start)) {
      const [{ list }, past] = [synced, index === start ? lastId : NIL]
      const ids =
        to === null
          ? await allIds(tx, synced, past, room)
          : await beyondView(tx, () =>
              findChanged(tx, synced, { log, span: { from, to }, reach: reach[list], after: past, limit: room }),
            )
      const seen = new Map((ids.length > 0 ? await synced.load(tx, ids) : []).map((row) => [row.id, row]))
      rows[list] = ids.flatMap((id) => seen.get(id) ?? [])
      if (to !== null) removed.push(...ids.filter((id) => !seen.has(id)).map((id) => ({ list, id })))
      if ((room -= ids.length) === 0) return answer({ ...cursor, page: [to, index, ids.at(-1)!] })
    }
    return answer(await at(to ?? from))
  })
}
