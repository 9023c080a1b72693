import {
  decimal,
  field,
  findByRefs,
  link,
  newEntity,
  ref,
  upsertKeys,
  userError,
  type Entity,
  type Merge,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { DocumentType, Kind, Tx } from '../database.ts'
import { isKind, KINDS } from '../documents/kinds.ts'
import type { MutationUpsertDocumentTypesArgs } from '../generated/resolvers.ts'
import { checkExpression, loadCompilers } from '../policy/expressions.ts'
import { upsertRows } from '../write.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    kind: z.enum(KINDS),
    series: ref.nullable(),
    movesStock: field.withDefault(z.boolean(), true),
    checksCredit: field.withDefault(z.boolean(), true),
    minimumValue: decimal({ min: 0 }).nullable(),
    autoApplyPolicy: field.withDefault(z.enum(['NEVER', 'ALWAYS', 'BY_SITE']), 'NEVER'),
    autoApplyCondition: field.label(2000).nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

const TITLES: Record<Kind, string> = {
  QUOTATION: 'Quotation',
  ORDER: 'Order',
  DELIVERY_NOTE: 'Delivery note',
  INVOICE: 'Invoice',
  CREDIT_NOTE: 'Credit note',
  GIFT: 'Gift note',
}

const blank = (entity: Entity, kind: Kind): DocumentType => ({
  ...entity,
  kind,
  name: TITLES[kind],
  seriesId: null,
  movesStock: true,
  checksCredit: true,
  minimumValue: null,
  autoApplyPolicy: 'NEVER',
  autoApplyCondition: null,
})

/** A document's own type, or the one whose key is its kind, or that kind's defaults. */
export async function typeOf(
  tx: Tx,
  { typeId, kind, companyId }: { typeId: string | null; kind: Kind; companyId: string },
): Promise<DocumentType> {
  return (
    (await tx.documentType.findFirst({ where: typeId ? { id: typeId } : { externalId: kind } })) ??
    blank(newEntity(companyId), kind)
  )
}

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<DocumentType, Patch>> {
  const findSeries = await findByRefs(
    tx.series,
    patches.flatMap(({ series }) => series ?? []),
  )
  const compile = await loadCompilers(tx)
  return (stored, { series, ...changes }, { before, report }) => {
    const type = { ...stored, ...changes }
    const named = link(findSeries, series, 'series', report, 'series')
    if (series !== undefined) type.seriesId = named?.id ?? null
    if (named?.kind && named.kind !== type.kind)
      report(userError('WRONG_SERIES', ['series'], `The series is for the kind ${named.kind}.`))
    if ((before && type.kind !== before.kind) || (isKind(type.externalId) && type.kind !== type.externalId))
      report(userError('IMMUTABLE', ['kind'], 'A type keeps its kind, and one whose key is a kind has that kind.'))
    checkExpression(compile.document, changes.autoApplyCondition, report, 'autoApplyCondition')
    return type
  }
}

export function upsertDocumentTypes(
  context: Context,
  args: MutationUpsertDocumentTypesArgs,
): Promise<Upserted<DocumentType>> {
  return upsertRows<DocumentType, Patch>(context, args, (tx) => ({
    entity: 'DocumentType',
    noun: 'type',
    argument: 'types',
    table: tx.documentType,
    patch,
    requiredWhenNew: (input) => (isKind(Reflect.get(input, 'externalId')) ? [] : ['name', 'kind']),
    blank: (entity) => blank(entity, isKind(entity.externalId) ? entity.externalId : 'INVOICE'),
    prepare: (patches) => prepare(tx, patches),
  }))
}
