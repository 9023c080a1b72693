import {
  listLoader,
  loadPage,
  rowLoader,
  type Fields,
  type Load,
  type Page,
  type PageArguments,
  type Store,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Tx } from '../database.ts'

export interface TaskChange {
  /** The JSON of the task's id, the position to start before, and a limit. */
  key: string
  position: number
  at: Date
  clientId: string
  userId: string | null
  state: Fields
  previous: Fields | null
}

/** One statement fetches a page for each of many tasks. */
export function historyLoader(store: Store<Tx>): Load<TaskChange[]> {
  const findPages = (keys: string[]): Promise<TaskChange[]> =>
    store.read(
      (tx) => tx.$queryRaw`
        SELECT key, change.* FROM unnest(${keys}::text[]) AS key, LATERAL (
          SELECT position::float8, at, client_id AS "clientId", user_id AS "userId", state, previous FROM platform.change
          WHERE entity_id = (key::json->>0)::uuid AND entity = 'Task' AND state IS NOT NULL AND position < (key::json->>1)::bigint
          ORDER BY change.position DESC LIMIT (key::json->>2)::int
        ) AS change ORDER BY change.position DESC`,
    )
  return listLoader(findPages, ({ key }) => key)
}

export function historyCounter(store: Store<Tx>): Load<{ count: number } | null> {
  const count = (ids: string[]): Promise<{ id: string; count: number }[]> =>
    store.select(
      `SELECT entity_id AS id, count(*)::int FROM platform.change
       WHERE entity_id = ANY ($1::uuid[]) AND entity = 'Task' AND state IS NOT NULL GROUP BY 1`,
      [ids],
    )
  return rowLoader(count, ({ id }) => id)
}

export function taskHistory({ load }: Context, id: string, args: PageArguments): Promise<Page<TaskChange>> {
  return loadPage(args, {
    name: 'task history',
    key: z.int(),
    keyOf: ({ position }: TaskChange) => position,
    load: (before, limit) => load.history(JSON.stringify([id, before ?? Number.MAX_SAFE_INTEGER, limit])),
    count: async () => (await load.historyCount(id))?.count ?? 0,
  })
}

const INTERNAL = new Set(['version', 'updatedAt', 'tripId', 'travelMetres', 'travelSeconds'])
const FIELD_NAMES: Record<string, string> = { imageUrl: 'imageURL', formUrl: 'formURL', dependsOnIds: 'dependsOn' }

export function fieldChanges({ state, previous }: TaskChange): { field: string; from: unknown; to: unknown }[] {
  return Object.entries(previous ?? {})
    .filter(([name]) => !INTERNAL.has(name))
    .map(([name, from]) => ({
      field: FIELD_NAMES[name] ?? name.replace(/(Resource|For|Of|Plan)Id$/, '$1'),
      from,
      to: state[name],
    }))
    .sort((a, b) => a.field.localeCompare(b.field))
}
