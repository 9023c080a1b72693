import { COMMON_SORTS, MAX_PAGE_SIZE, parseArguments, ref, refFilter, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Tx, User } from '../database.ts'
import type { QueryUsersArgs } from '../generated/resolvers.ts'

const schema = z.object({ filter: z.object({ refs: z.array(ref).max(MAX_PAGE_SIZE).nullish() }).nullish() })

export function findUsers({ store }: Context, args: QueryUsersArgs): Promise<Page<User>> {
  const refs = parseArguments(schema, args).filter?.refs
  return tablePage<Tx, User>(args, {
    store,
    table: (tx) => tx.user,
    where: refs ? refFilter(refs) : {},
    sort: COMMON_SORTS[args.sort ?? 'CREATED'],
  })
}
