import { groupBy } from '@fieldgraph/platform'
import { ONE, sum, ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Document, DocumentLine, Tx } from '../database.ts'
import type { Line } from './draft.ts'

/** What later documents have taken over from one. Cancelled ones do not count, unless they are reopened. */
export interface Progress {
  document: Document
  successors: Document[]
  /** In order. `remaining` is a size. */
  lines: { line: DocumentLine; parts: DocumentLine[]; remaining: Decimal }[]
}

/** A quantity without its sign. A line with a quantity of zero can still carry amounts, and is taken over once. */
export const sizeOf = ({ quantity }: Pick<Line, 'quantity'>): Decimal => (quantity.isZero() ? ONE : quantity.abs())

/** Cancelling, and reopening what was cancelled, turn every sign. */
export const turnOf = (source: Document, successor: Document): 1 | -1 =>
  (source.cancelsId ?? successor.cancelsId) ? -1 : 1

/** Those of some documents that hold what they have taken over. */
async function loadStanding(tx: Tx, ids: string[]): Promise<Document[]> {
  const all = await tx.document.findMany({
    where: { id: { in: ids }, status: { not: 'DRAFT' } },
    orderBy: { id: 'asc' },
  })
  const cancelled = all.filter(({ status }) => status === 'CANCELLED').map(({ id }) => id)
  if (cancelled.length === 0) return all
  const gone = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM unnest(${cancelled}::uuid[]) AS id WHERE NOT sales.is_reopened(id)`
  return all.filter((document) => !gone.some(({ id }) => id === document.id))
}

export async function loadProgress(tx: Tx, documents: Document[]): Promise<Map<string, Progress>> {
  if (documents.length === 0) return new Map()
  const ids = { in: documents.map(({ id }) => id) }
  const lines = groupBy(
    await tx.documentLine.findMany({ where: { documentId: ids }, orderBy: { position: 'asc' } }),
    ({ documentId }) => documentId,
  )
  const linked = await tx.documentLine.findMany({ where: { sourceDocumentId: ids } })
  const issued = await loadStanding(tx, [...new Set(linked.map(({ documentId }) => documentId))])
  const issuedIds = new Set(issued.map(({ id }) => id))
  const partsOf = groupBy(
    linked.filter(({ documentId }) => issuedIds.has(documentId)),
    (part) => `${part.sourceDocumentId} ${part.sourcePosition}`,
  )
  return new Map(
    documents.map((document) => [
      document.id,
      {
        document,
        successors: issued.filter(({ sources }) => sources.some(({ documentId }) => documentId === document.id)),
        lines: (lines.get(document.id) ?? []).map((line) => {
          const parts = partsOf.get(`${document.id} ${line.position}`) ?? []
          return {
            line,
            parts,
            remaining: document.status === 'ISSUED' ? sizeOf(line).minus(sum(parts.map(sizeOf))) : ZERO,
          }
        }),
      },
    ]),
  )
}

/** That of the documents from which some lines are taken over. */
export async function loadSources(tx: Tx, lines: Pick<Line, 'sourceDocumentId'>[]): Promise<Map<string, Progress>> {
  const ids = [...new Set(lines.flatMap(({ sourceDocumentId }) => sourceDocumentId ?? []))]
  return loadProgress(tx, ids.length > 0 ? await tx.document.findMany({ where: { id: { in: ids } } }) : [])
}

/** What remains of a line, with the sign of its quantity. */
export function remainingQuantity({ line, remaining }: Progress['lines'][number]): Decimal {
  return line.quantity.isZero() ? ZERO : remaining.times(line.quantity.s)
}
