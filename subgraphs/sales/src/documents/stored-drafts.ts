import {
  findByRef,
  groupBy,
  insertRows,
  notFound,
  Refusal,
  refuse,
  revise,
  saveRows,
  type Path,
  type Ref,
} from '@fieldgraph/platform'
import type { Books, Document, Tx } from '../database.ts'
import type { Draft } from './draft.ts'

export async function withLines(tx: Tx, documents: Document[]): Promise<Draft[]> {
  const all = await tx.documentLine.findMany({
    where: { documentId: { in: documents.map(({ id }) => id) } },
    orderBy: { position: 'asc' },
  })
  const lines = groupBy(all, ({ documentId }) => documentId)
  return documents.map((document) => ({
    ...document,
    lines: lines.get(document.id)?.map(({ companyId: _, documentId: __, ...line }) => line) ?? [],
  }))
}

export async function openDraft(tx: Tx, document: Document, path: Path): Promise<Draft> {
  if (document.status !== 'DRAFT') refuse('ALREADY_ISSUED', path, `${document.number} is issued, and never changes.`)
  return (await withLines(tx, [document]))[0]!
}

/** For an operation whose argument `document` names one. */
export async function findDocument(tx: Tx, ref: Ref, path: Path = ['document']): Promise<Document> {
  const document = await findByRef(tx.document, ref)
  if (!document) throw new Refusal([notFound('document', ref, path)])
  return document
}

export async function findDraft(tx: Tx, ref: Ref): Promise<Draft> {
  return openDraft(tx, await findDocument(tx, ref), ['document'])
}

export async function documentPayload(tx: Tx, id: string): Promise<{ document: Document | null }> {
  return { document: await tx.document.findFirst({ where: { id } }) }
}

/** Stores a draft's next state, unless nothing differs. */
export async function storeDocument({ tx, record }: Books, before: Draft | undefined, after: Draft): Promise<Draft> {
  const revised = revise(before, after)
  if (revised === before) return before
  const { lines, ...document } = revised
  // Lines can only go while their document is still a draft.
  if (before) await tx.documentLine.deleteMany({ where: { documentId: document.id } })
  await saveRows(tx, 'sales.document', [document])
  await insertRows(
    tx,
    'sales.document_line',
    lines.map((line) => ({ ...line, documentId: document.id })),
  )
  record('Document', before, revised)
  return revised
}
