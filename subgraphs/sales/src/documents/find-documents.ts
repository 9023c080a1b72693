import { customFilter, field, parseArguments, ref, type Page } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Document } from '../database.ts'
import type { QueryDocumentsArgs } from '../generated/resolvers.ts'
import { among, hasCustomValues, inPeriod, pointsTo } from '../lists/conditions.ts'
import { allOf, equalities, SORTS, sqlPage } from '../lists/sql-page.ts'

const schema = z.object({
  filter: field.filter({
    account: ref,
    site: ref,
    warehouse: ref,
    type: ref,
    item: ref,
    kind: z.string(),
    status: z.string(),
    number: field.text(),
    from: field.date,
    to: field.date,
    isOpen: z.boolean(),
    awaitsSignature: z.boolean(),
    ids: field.onlyIds,
    customFields: customFilter,
    lineCustomFields: customFilter,
  }),
})

const sizeOf = (line: string): Prisma.Sql => Prisma.raw(`coalesce(nullif(abs(${line}.quantity), 0), 1)`)

const IS_OPEN = Prisma.sql`status = 'ISSUED' AND cancels_id IS NULL AND kind IN ('QUOTATION', 'ORDER', 'DELIVERY_NOTE') AND EXISTS (
  SELECT FROM sales.document_line line WHERE line.document_id = document.id AND ${sizeOf('line')} > (
    SELECT coalesce(sum(${sizeOf('part')}), 0) FROM sales.document_line part JOIN sales.document later ON later.id = part.document_id
    WHERE part.source_document_id = line.document_id AND part.source_position = line.position
      AND CASE later.status WHEN 'CANCELLED' THEN sales.is_reopened(later.id) ELSE later.status = 'ISSUED' END))`

const AWAITS_SIGNATURE = Prisma.sql`requires_signature AND status = 'ISSUED'
  AND NOT EXISTS (SELECT FROM sales.document_signature WHERE document_id = document.id)`

export function findDocuments({ store }: Context, args: QueryDocumentsArgs): Promise<Page<Document>> {
  const { filter } = parseArguments(schema, args)
  const { kind, status, number, isOpen } = filter
  return sqlPage(args, {
    store,
    table: 'document',
    model: (tx) => tx.document,
    sort: SORTS[args.sort ?? 'CREATED'],
    async where(tx) {
      const ofLine = [
        await pointsTo('item_id', tx.item, filter.item),
        await hasCustomValues(tx, 'DOCUMENT_LINE', filter.lineCustomFields),
      ]
      return [
        ...equalities({ kind, status, number }),
        inPeriod('date', filter),
        among(filter.ids),
        filter.awaitsSignature !== undefined && Prisma.sql`(${AWAITS_SIGNATURE}) = ${filter.awaitsSignature}`,
        isOpen !== undefined && Prisma.sql`(${IS_OPEN}) = ${isOpen}`,
        await pointsTo('account_id', tx.account, filter.account),
        await pointsTo('site_id', tx.site, filter.site),
        await pointsTo('warehouse_id', tx.warehouse, filter.warehouse),
        await pointsTo('type_id', tx.documentType, filter.type),
        await hasCustomValues(tx, 'DOCUMENT', filter.customFields),
        ofLine.some(Boolean) && Prisma.sql`id IN (SELECT document_id FROM sales.document_line WHERE ${allOf(ofLine)})`,
      ]
    },
  })
}
