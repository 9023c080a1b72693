import {
  collectErrors,
  decimal,
  field,
  findByRefs,
  link,
  parseInput,
  ref,
  reportAt,
  userError,
  type Ref,
  type Report,
} from '@fieldgraph/platform'
import { Decimal, format } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Document } from '../database.ts'
import type { MutationConvertDocumentsArgs } from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { writeOnce } from '../write.ts'
import { breakdown, documentInput, MAX_LINES, type LineInput } from './document-input.ts'
import { loadProgress, remainingQuantity, sizeOf, type Progress } from './progress.ts'
import { saveDraft } from './save-document.ts'
import { documentPayload } from './stored-drafts.ts'

export const parts = z
  .array(
    z.object({
      document: ref.nullish(),
      position: z.int().min(1),
      quantity: decimal().nullish(),
      breakdown,
      lot: field.label().nullish(),
    }),
  )
  .min(1)
  .max(MAX_LINES)
  .nullish()

export type Part = LineInput & { source: { document: { id: string }; position: number } }

type LineProgress = Progress['lines'][number]

/** The lines that policy has listed under a composite item, each with the quantity that goes with a part of it. */
function componentsOf(
  { lines }: Progress,
  whole: LineProgress,
  quantity: Decimal,
): { listed: LineProgress; share: Decimal }[] {
  if (whole.line.grantedBy) return []
  const components: LineProgress[] = []
  for (let at = whole.line.position; lines[at]?.line.grantedBy?.isComponent; at++) components.push(lines[at]!)
  const fraction = Decimal.min(1, sizeOf({ quantity }).div(whole.remaining))
  return components
    .map((listed) => ({ listed, share: shown(remainingQuantity(listed).times(fraction)) }))
    .filter(({ share }) => !share.isZero())
}

/** The named parts of some documents' lines, or all that remains of them. Quantities have the signs of those lines. */
export function chooseParts(sources: Progress[], chosen: z.output<typeof parts>, report: Report): Part[] {
  const partOf = ({ document }: Progress, each: LineProgress): Part => ({
    source: { document: { id: document.id }, position: each.line.position },
    quantity: remainingQuantity(each),
  })
  if (!chosen)
    return sources.flatMap((source) =>
      source.lines.filter(({ remaining }) => remaining.gt(0)).map((each) => partOf(source, each)),
    )
  const sourceOf = (target: Ref | null | undefined): Progress | undefined =>
    target
      ? sources.find(({ document }) =>
          target.id == null ? document.externalId === target.externalId : document.id === target.id,
        )
      : sources[0]
  const named = new Set(chosen.map(({ document, position }) => sourceOf(document)?.lines[position - 1]))
  return chosen.flatMap(({ document: target, position, quantity, ...rest }, index) => {
    const here = reportAt(report, 'lines', index)
    const source = sourceOf(target)
    const each = source?.lines[position - 1]
    if (!source || (!target && sources.length > 1))
      here(userError('REQUIRED', ['document'], 'document must name one of the documents at hand.'))
    else if (!each) here(userError('NOT_FOUND', ['position'], `${source.document.number} has no line ${position}.`))
    else if (each.remaining.isZero())
      here(userError('EXCEEDS_REMAINING', ['position'], `Nothing remains of line ${position}.`))
    else if (quantity && quantity.comparedTo(0) !== each.line.quantity.comparedTo(0))
      here(
        userError(
          'OUT_OF_RANGE',
          ['quantity'],
          `quantity must have the sign of line ${position}, which has ${format(each.line.quantity)}.`,
        ),
      )
    else {
      const part = { ...partOf(source, each), ...rest, ...(quantity && { quantity }) }
      const components = componentsOf(source, each, part.quantity).filter(({ listed }) => !named.has(listed))
      return [part, ...components.map(({ listed, share }) => ({ ...partOf(source, listed), quantity: share }))]
    }
    return []
  })
}

export function checkRemains({ document, lines }: Progress, report: Report): void {
  if (document.status !== 'ISSUED')
    report(
      userError(
        'NOT_ISSUED',
        [],
        `${document.number ?? 'The draft'} is ${document.status === 'DRAFT' ? 'not issued' : 'cancelled'}.`,
      ),
    )
  else if (lines.every(({ remaining }) => remaining.isZero()))
    report(userError('NOTHING_REMAINS', [], `Nothing remains of ${document.number}.`))
}

const header = documentInput.pick({
  externalId: true,
  kind: true,
  type: true,
  series: true,
  device: true,
  date: true,
  warehouse: true,
  paymentMethod: true,
  exchangeRate: true,
  note: true,
})
const schema = z.object({
  input: header.extend({ documents: z.array(ref).min(1).max(200), lines: parts }),
  idempotencyKey: field.idempotencyKey,
})

export function convertDocuments(
  context: Context,
  args: MutationConvertDocumentsArgs,
): Promise<{ document: Document | null }> {
  const { documents, lines: chosen, ...given } = parseInput(schema, args).input
  return writeOnce(
    context,
    { operation: 'convertDocuments', args },
    async (books) => {
      const find = await findByRefs(books.tx.document, documents)
      const progress = await loadProgress(books.tx, [...new Set(documents.flatMap((each) => find(each) ?? []))])
      await collectErrors(['input'], async (report) => {
        if (!given.kind && !given.type) report(userError('REQUIRED', ['kind'], 'kind or type is required.'))
        documents.forEach((target, index) => {
          const document = link(find, target, 'document', report, 'documents', index)
          if (document) checkRemains(progress.get(document.id)!, reportAt(report, 'documents', index))
        })
      })
      const lines = await collectErrors(['input'], async (report) => {
        const all = chooseParts([...progress.values()], chosen, report)
        if (all.length > MAX_LINES)
          report(userError('TOO_LONG', ['documents'], `Together they have more than ${MAX_LINES} lines.`))
        return all
      })
      return saveDraft(books, context.principal, { ...documentInput.parse({}), ...given, lines })
    },
    documentPayload,
  )
}
