import {
  listLoader,
  loadPage,
  rowLoader,
  type Load,
  type Page,
  type PageArguments,
  type Store,
} from '@fieldgraph/platform'
import { NIL } from 'uuid'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Task, Tx } from '../database.ts'

export interface AccountTaskLoaders {
  /** The key is the JSON of an account number, the id to start after, and a limit. */
  accountTaskIds: Load<{ id: string }[]>
  accountTaskCount: Load<{ _count: number } | null>
}

/** One statement fetches a page for each of many accounts. */
export function accountTaskLoaders(store: Store<Tx>): AccountTaskLoaders {
  const findPages = (keys: string[]): Promise<{ key: string; id: string }[]> =>
    store.read(
      (tx) => tx.$queryRaw`
        SELECT key, task.id FROM unnest(${keys}::text[]) AS key, LATERAL (
          SELECT id FROM scheduling.task
          WHERE account_number = key::json->>0 AND id > (key::json->>1)::uuid
          ORDER BY id LIMIT (key::json->>2)::int
        ) AS task ORDER BY task.id`,
    )
  const count = (numbers: string[]): Promise<{ accountNumber: string | null; _count: number }[]> =>
    store.read(async (tx) => {
      const counts = await tx.task.groupBy({
        by: ['accountNumber'],
        where: { accountNumber: { in: numbers } },
        _count: true,
      })
      return counts
    })
  return {
    accountTaskIds: listLoader(findPages, ({ key }) => key),
    accountTaskCount: rowLoader(count, ({ accountNumber }) => accountNumber),
  }
}

export function accountTasks({ load }: Context, accountNumber: string, args: PageArguments): Promise<Page<Task>> {
  return loadPage(args, {
    name: 'account tasks',
    key: z.uuid(),
    keyOf: (task: Task) => task.id,
    async load(after, limit) {
      const rows = await load.accountTaskIds(JSON.stringify([accountNumber, after ?? NIL, limit]))
      return (await Promise.all(rows.map(({ id }) => load.task(id)))).filter((task) => task !== null)
    },
    count: async () => (await load.accountTaskCount(accountNumber))?._count ?? 0,
  })
}
