import { field, parseInput, ref } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Document } from '../database.ts'
import { finishDraft, requireEditable } from '../documents/finish-draft.ts'
import { findDraft, storeDocument } from '../documents/stored-drafts.ts'
import type { MutationApplyCommercialPolicyArgs } from '../generated/resolvers.ts'
import { withoutPolicy } from './apply-policy.ts'

const schema = z.object({ document: ref, decline: field.labels.nullish() })

export function applyCommercialPolicy(
  { store }: Context,
  args: MutationApplyCommercialPolicyArgs,
): Promise<{ document: Document }> {
  const { document, decline } = parseInput(schema, args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const before = await findDraft(tx, document)
    const declined = decline?.toSorted() ?? before.policy?.declined ?? []
    if (String(declined) !== String(before.policy?.declined ?? []))
      await requireEditable(tx, before, 'OFFERS', ['decline'])
    return {
      document: await storeDocument(
        { tx, record },
        before,
        await finishDraft(
          tx,
          withoutPolicy(before),
          { isWanted: true, declined },
          { before, path: ['document'], isUnedited: true },
        ),
      ),
    }
  })
}
