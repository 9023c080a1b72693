import {
  deleteFiles,
  deleteRows,
  field,
  findKeyHolders,
  keyErrors,
  parseInput,
  refuse,
  refuseIfAny,
  userError,
  type Principal,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Books, type Document } from '../database.ts'
import type {
  MutationDeleteDraftsArgs,
  MutationSaveDocumentArgs,
  QueryPreviewDocumentArgs,
} from '../generated/resolvers.ts'
import { writeOnce } from '../write.ts'
import { documentInput, type DocumentInput } from './document-input.ts'
import type { Draft } from './draft.ts'
import { finishDraft, requireEditable } from './finish-draft.ts'
import { resolveDraft } from './resolve-draft.ts'
import { documentPayload, openDraft, storeDocument } from './stored-drafts.ts'

/** The one way in for a draft. Returns its id. */
export async function saveDraft(books: Books, principal: Principal, input: DocumentInput): Promise<string> {
  const { tx } = books
  const holders = await findKeyHolders<Document>(tx, principal, tx.document, [input])
  refuseIfAny(keyErrors('document', input, holders).map((error) => ({ ...error, path: ['input', ...error.path] })))
  const stored = holders.visible(input)
  const key = ['input', input.id == null ? 'externalId' : 'id']
  const before = stored && (await openDraft(tx, stored, key))
  if (before) await requireEditable(tx, before, 'LINES', key)
  const draft = await resolveDraft(tx, principal, input, before)
  if (principal.view?.accounts === 'OWN' && !draft.accountId)
    refuse('REQUIRED', ['input', 'account'], 'account is required, because your role sees documents by their account.')
  const policy = { isWanted: input.applyPolicy ?? Boolean(before?.policy), declined: before?.policy?.declined }
  return (await storeDocument(books, before, await finishDraft(tx, draft, policy, { before, input, path: ['input'] })))
    .id
}

export function saveDocument(context: Context, args: MutationSaveDocumentArgs): Promise<{ document: Document | null }> {
  const { input } = parseInput(z.object({ input: documentInput, idempotencyKey: field.idempotencyKey }), args)
  return writeOnce(
    context,
    { operation: 'saveDocument', args },
    (books) => saveDraft(books, context.principal, input),
    documentPayload,
  )
}

export function previewDocument({ store, principal }: Context, args: QueryPreviewDocumentArgs): Promise<Draft> {
  const { input } = parseInput(z.object({ input: documentInput }), args)
  return store.snapshot(async (tx) =>
    finishDraft(
      tx,
      await resolveDraft(tx, principal, input),
      { isWanted: args.applyPolicy ?? input.applyPolicy ?? false },
      { before: undefined, input, path: ['input'], isPreview: true },
    ),
  )
}

export function deleteDrafts({ store }: Context, args: MutationDeleteDraftsArgs): Promise<{ deletedIds: string[] }> {
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const rows = await deleteRows<Document>(record, {
      args,
      argument: 'documents',
      noun: 'document',
      entity: 'Document',
      table: tx.document,
      async release(documents) {
        refuseIfAny(
          documents.flatMap(({ number }, index) =>
            number
              ? userError('ALREADY_ISSUED', ['documents', index], `${number} is issued, and can only be cancelled.`)
              : [],
          ),
        )
        await deleteFiles(tx, { ownerIds: documents.map(({ id }) => id) })
        await tx.documentLine.deleteMany({ where: { documentId: { in: documents.map(({ id }) => id) } } })
      },
    })
    return { deletedIds: rows.map(({ id }) => id) }
  })
}
