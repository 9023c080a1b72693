import {
  field,
  findKeyHolders,
  keyErrors,
  newEntity,
  once,
  parseInput,
  refuse,
  refuseIfAny,
  type Actor,
  type RecordChange,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Document, type Tx } from '../database.ts'
import type { MutationSaveDocumentArgs } from '../generated/resolvers.ts'
import { computeFigures } from './compute-figures.ts'
import { documentInput, type DocumentInput } from './document-input.ts'
import { resolveTerms } from './resolve-terms.ts'
import { openDraft, storeDocument } from './stored-drafts.ts'

const schema = z.object({ input: documentInput, idempotencyKey: field.idempotencyKey })
const UNISSUED = { status: 'DRAFT', number: null, dueDate: null, issuedAt: null, accountName: null }

async function save(tx: Tx, record: RecordChange, actor: Actor, input: DocumentInput): Promise<string> {
  const holders = await findKeyHolders<Document>(tx, actor, tx.document, [input])
  refuseIfAny(keyErrors('document', input, holders).map((error) => ({ ...error, path: ['input', ...error.path] })))
  const stored = holders.visible(input)
  const before = stored && (await openDraft(tx, stored, ['input', input.id == null ? 'externalId' : 'id']))
  const terms = await resolveTerms(tx, input)
  if (actor.view?.accounts === 'OWN' && !terms.accountId)
    refuse('REQUIRED', ['input', 'account'], 'account is required, because your role sees documents by their account.')
  const { id } = await storeDocument(tx, record, before, {
    ...(before ?? newEntity(actor.companyId)),
    ...UNISSUED,
    externalId: input.externalId === undefined ? (before?.externalId ?? null) : input.externalId,
    kind: input.kind,
    date: input.date ? new Date(input.date) : null,
    exchangeRate: input.exchangeRate ?? null,
    ...terms,
    ...computeFigures(terms, [], ['input']),
  })
  return id
}

export function saveDocument(
  { store, principal }: Context,
  args: MutationSaveDocumentArgs,
): Promise<{ document: Document }> {
  const { input } = parseInput(schema, args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const id = await once(tx, { actor: principal, operation: 'saveDocument', args }, () =>
      save(tx, record, principal, input),
    )
    return { document: await tx.document.findFirstOrThrow({ where: { id } }) }
  })
}
