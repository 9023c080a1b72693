import { field, parseInput, ref, refuseIfAny, versionConflicts } from '@fieldgraph/platform'
import { z } from 'zod'
import { issueByRules } from '../business-rules/issue-by-rules.ts'
import type { Context } from '../context.ts'
import type { Document } from '../database.ts'
import { documentPayload, findDraft } from '../documents/stored-drafts.ts'
import type { MutationIssueDocumentArgs } from '../generated/resolvers.ts'
import { writeOnce } from '../write.ts'

const schema = z.object({ document: ref, version: field.version, idempotencyKey: field.idempotencyKey })

export function issueDocument(
  context: Context,
  args: MutationIssueDocumentArgs,
): Promise<{ document: Document | null }> {
  const { document, version } = parseInput(schema, args)
  return writeOnce(
    context,
    { operation: 'issueDocument', args },
    async (books) => {
      const draft = await findDraft(books.tx, document)
      refuseIfAny(versionConflicts(draft, version, ['version']))
      return (await issueByRules(books, { actor: context.principal, before: draft, draft, path: ['document'] })).id
    },
    documentPayload,
  )
}
