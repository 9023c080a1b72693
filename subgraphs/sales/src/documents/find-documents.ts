import { COMMON_SORTS, field, findByRef, parseArguments, ref, tablePage, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Document, Prisma, Tx } from '../database.ts'
import type { QueryDocumentsArgs } from '../generated/resolvers.ts'

const schema = z.object({ filter: field.filter({ account: ref, kind: z.string(), status: z.string() }) })

export async function findDocuments({ store }: Context, args: QueryDocumentsArgs): Promise<Page<Document>> {
  const { account, kind, status } = parseArguments(schema, args).filter
  const where: Prisma.DocumentWhereInput = { kind, status }
  if (account) {
    const found = await store.read((tx) => findByRef(tx.account, account))
    where.accountId = { in: found ? [found.id] : [] }
  }
  return tablePage<Tx, Document>(args, {
    store,
    table: (tx) => tx.document,
    where,
    sort: COMMON_SORTS[args.sort ?? 'CREATED'],
  })
}
