import {
  findByRef,
  notFound,
  Refusal,
  refuse,
  revise,
  saveRows,
  type Path,
  type RecordChange,
  type Ref,
} from '@fieldgraph/platform'
import type { Document, Tx } from '../database.ts'
import type { DocumentWithLines } from './draft.ts'

export async function openDraft(tx: Tx, document: Document, path: Path): Promise<DocumentWithLines> {
  if (document.status !== 'DRAFT') refuse('ALREADY_ISSUED', path, `${document.number} is issued, and never changes.`)
  const lines = await tx.documentLine.findMany({
    where: { documentId: document.id },
    orderBy: { position: 'asc' },
    omit: { companyId: true, documentId: true },
  })
  return { ...document, lines }
}

/** For an operation whose argument `document` must name a draft. */
export async function findDraft(tx: Tx, ref: Ref): Promise<DocumentWithLines> {
  const document = await findByRef(tx.document, ref)
  if (!document) throw new Refusal([notFound('document', ref, ['document'])])
  return openDraft(tx, document, ['document'])
}

/** Stores a draft's next state, unless nothing differs. */
export async function storeDocument(
  tx: Tx,
  record: RecordChange,
  before: DocumentWithLines | undefined,
  after: DocumentWithLines,
): Promise<Document> {
  const revised = revise(before, after)
  if (revised === before) return before
  const { lines, ...document } = revised
  await saveRows(tx, 'sales.document', [document])
  if (lines !== before?.lines) {
    await tx.documentLine.deleteMany({ where: { documentId: document.id } })
    await tx.documentLine.createMany({
      data: lines.map((line) => ({ ...line, documentId: document.id, policyDiscounts: line.policyDiscounts! })),
    })
  }
  record('Document', before, revised)
  return document
}
