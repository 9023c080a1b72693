import { parseInput, ref } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Document } from '../database.ts'
import { computeFigures } from '../documents/compute-figures.ts'
import { termsOf } from '../documents/draft.ts'
import { findDraft, storeDocument } from '../documents/stored-drafts.ts'
import type { MutationApplyCommercialPolicyArgs } from '../generated/resolvers.ts'
import { policyGrants } from './policy-grants.ts'

export function applyCommercialPolicy(
  { store }: Context,
  args: MutationApplyCommercialPolicyArgs,
): Promise<{ document: Document }> {
  const { document } = parseInput(z.object({ document: ref }), args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const draft = await findDraft(tx, document)
    const terms = termsOf(draft)
    const figures = computeFigures(terms, await policyGrants(tx, terms), ['document'])
    return { document: await storeDocument(tx, record, draft, { ...draft, ...figures }) }
  })
}
