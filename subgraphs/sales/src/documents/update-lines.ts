import {
  collectErrors,
  customPatch,
  decimal,
  field,
  loadCustomFields,
  mergeCustomValues,
  parseInput,
  ref,
  refuseIfAny,
  reportAt,
  userError,
  versionConflicts,
} from '@fieldgraph/platform'
import { ONE } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type Document } from '../database.ts'
import type { MutationUpdateDocumentLinesArgs } from '../generated/resolvers.ts'
import { percent } from '../money/decimal-input.ts'
import { withoutPolicy } from '../policy/apply-policy.ts'
import { loadSettings } from '../settings/settings.ts'
import { withUserDiscounts } from './discounts.ts'
import { MAX_LINES, vatInput } from './document-input.ts'
import { isOwn } from './draft.ts'
import { finishDraft, requireEditable } from './finish-draft.ts'
import { checkLineLocks, locksFor } from './locks.ts'
import { findDraft, storeDocument } from './stored-drafts.ts'
import { resolveVat } from './vat.ts'

const schema = z.object({
  document: ref,
  version: field.version,
  positions: z.array(z.int()).max(MAX_LINES).nullish(),
  set: z.object({
    price: decimal().nullish(),
    userDiscountPercent: percent.nullish(),
    gift: z.boolean().nullish(),
    ...vatInput,
    customFields: customPatch.optional(),
  }),
})

export function updateDocumentLines(
  { store, principal }: Context,
  args: MutationUpdateDocumentLinesArgs,
): Promise<{ document: Document }> {
  const { document, version, positions, set } = parseInput(schema, args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const before = await findDraft(tx, document)
    refuseIfAny(versionConflicts(before, version, ['version']))
    await requireEditable(tx, before, 'LINES', ['document'])
    const own = new Set(before.lines.filter(isOwn).map(({ position }) => position))
    refuseIfAny(
      positions?.flatMap((position, index) =>
        own.has(position)
          ? []
          : userError('NOT_FOUND', ['positions', index], `There is no line ${position} with terms of its own.`),
      ) ?? [],
    )
    const chosen = new Set(positions ?? own)
    const settings = await loadSettings(tx)
    const fields = await loadCustomFields(tx, 'DOCUMENT_LINE')
    const draft = withoutPolicy(before)
    const lines = await collectErrors(['document'], async (report) =>
      draft.lines.map((line, index) => {
        if (!chosen.has(line.position)) return line
        const here = reportAt(report, 'lines', index)
        const changed = {
          ...withUserDiscounts(line, set, settings, here),
          ...(set.price && { price: set.price, pricePer: ONE, priceListId: null }),
          ...((set.vatCategory ?? set.vatRate) && resolveVat(set, line.vatRate, here)),
          customFields: mergeCustomValues(fields, line.customFields, set.customFields, here),
        }
        checkLineLocks(changed, [line], locksFor(principal, settings), here)
        return changed
      }),
    )
    const after = await finishDraft(
      tx,
      { ...draft, lines },
      { isWanted: before.policy !== null, declined: before.policy?.declined },
      { before, path: ['document'] },
    )
    return { document: await storeDocument({ tx, record }, before, after) }
  })
}
