import {
  COMMON_SORTS,
  containsText,
  field,
  findByRef,
  MAX_PAGE_SIZE,
  parseArguments,
  ref,
  refFilter,
  tablePage,
  type Page,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Tx, User } from '../database.ts'
import type { QueryUsersArgs } from '../generated/resolvers.ts'

const schema = z.object({
  filter: field.filter({ refs: z.array(ref).max(MAX_PAGE_SIZE), text: field.text(), role: ref, disabled: z.boolean() }),
})

export async function findUsers({ store }: Context, args: QueryUsersArgs): Promise<Page<User>> {
  const { refs, text, role, disabled } = parseArguments(schema, args).filter
  const found = role && (await store.read((tx) => findByRef(tx.role, role)))
  const conditions = [
    refs && refFilter(refs),
    text && { OR: [{ name: containsText(text) }, { email: containsText(text) }] },
    role && { roleId: { in: found ? [found.id] : [] } },
  ]
  return tablePage<Tx, User>(args, {
    store,
    table: (tx) => tx.user,
    where: { disabled, AND: conditions.filter(Boolean) },
    sort: COMMON_SORTS[args.sort ?? 'CREATED'],
  })
}
