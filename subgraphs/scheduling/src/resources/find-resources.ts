import { COMMON_SORTS, field, parseArguments, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Prisma, Resource, Tx } from '../database.ts'
import type { QueryResourcesArgs } from '../generated/resolvers.ts'

const schema = z.object({
  filter: field.filter({ ids: field.onlyIds, territory: field.label(), skill: field.label() }),
})

export function findResources({ store }: Context, args: QueryResourcesArgs): Promise<Page<Resource>> {
  const { ids, territory, skill } = parseArguments(schema, args).filter
  const where: Prisma.ResourceWhereInput = {
    id: ids && { in: ids },
    territories: territory ? { has: territory } : undefined,
    skills: skill ? { has: skill } : undefined,
  }
  return tablePage<Tx, Resource>(args, {
    store,
    table: (tx) => tx.resource,
    where,
    sort: COMMON_SORTS[args.sort ?? 'CREATED'],
  })
}
