import {
  customShape,
  keysOf,
  listed,
  outcomeOf,
  parseInput,
  Refusal,
  withoutRefused,
  type Outcome,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { documentsAsInput } from '../documents/as-input.ts'
import { documentInput } from '../documents/document-input.ts'
import { findDocuments } from '../documents/find-documents.ts'
import { saveDraft } from '../documents/save-document.ts'
import { fieldsOf, type SalesTransfer } from './fields.ts'

/** A row is a whole draft, with its lines as a list. */
export const documentTransfer: SalesTransfer = {
  exportScope: 'documents:read',
  layout: async (tx) => ({
    element: 'Document',
    fields: {
      ...fieldsOf('DocumentInput'),
      customFields: await customShape(tx, 'DOCUMENT'),
      lines: {
        kind: 'list',
        of: {
          kind: 'object',
          fields: { ...fieldsOf('DocumentLineInput'), customFields: await customShape(tx, 'DOCUMENT_LINE') },
        },
      },
    },
    readOnly: {
      number: { kind: 'text' },
      status: { kind: 'text' },
      net: { kind: 'decimal' },
      vat: { kind: 'decimal' },
      payable: { kind: 'decimal' },
    },
  }),
  async write(sitting, inputs) {
    const { tx, record, context, changes } = sitting
    const outcomes: Outcome[] = []
    for (const input of inputs) {
      const [outcome] = await withoutRefused(sitting, [input], async () => {
        const recorded = changes.length
        try {
          await saveDraft(
            { tx, record },
            context.principal,
            parseInput(z.object({ input: documentInput }), { input }).input,
          )
        } catch (error) {
          // As the faults of the first row of a list.
          throw error instanceof Refusal
            ? new Refusal(error.userErrors.map((each) => ({ ...each, path: each.path.with(0, '0') })))
            : error
        }
        return [outcomeOf(changes.slice(recorded))]
      })
      outcomes.push(outcome!)
    }
    return outcomes
  },
  filter: () => fieldsOf('DocumentFilter'),
  async *read({ tx, context }, filter, since) {
    const pages = listed(tx, { log: 'sales', since, entity: 'Document' }, (page, only) =>
      findDocuments(context, { ...page, filter: { ...filter, ...only } }),
    )
    for await (const documents of pages)
      yield (await documentsAsInput(tx, documents)).map((input, index) => ({ ...input, ...keysOf(documents[index]!) }))
  },
}
