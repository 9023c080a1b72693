import { collectErrors, field, parseInput, ref, refuse, reportAt } from '@fieldgraph/platform'
import { Decimal, format, sum } from '@fieldgraph/pricing'
import { z } from 'zod'
import { issueByRules } from '../business-rules/issue-by-rules.ts'
import type { Context } from '../context.ts'
import type { Books, Document, Tx } from '../database.ts'
import { partOf } from '../documents/carry-line.ts'
import { checkRemains, chooseParts, parts, type Part } from '../documents/convert-documents.ts'
import { blankDraft, inheritedFrom, type Draft } from '../documents/draft.ts'
import { EFFECTS } from '../documents/kinds.ts'
import { loadProgress, sizeOf, type Progress } from '../documents/progress.ts'
import { checkBreakdown, checkLot } from '../documents/resolve-line.ts'
import { documentPayload, findDocument } from '../documents/stored-drafts.ts'
import type { MutationCancelDocumentArgs, MutationReopenDocumentArgs } from '../generated/resolvers.ts'
import { today } from '../money/today.ts'
import { writeOnce } from '../write.ts'
import { bookDocument } from './book-document.ts'
import { loadItems } from './plan-stock.ts'

/** A draft of the same kind and series, with some parts of the documents' lines under the other sign. */
async function opposite(tx: Tx, sources: Progress[], chosen: Part[]): Promise<Draft> {
  const { document } = sources[0]!
  const { companyId, kind, typeId, seriesId } = document
  const lines = chosen.map(({ source, quantity, breakdown, lot }) => {
    const { line } = sources.find((each) => each.document.id === source.document.id)!.lines[source.position - 1]!
    const cells = breakdown?.map((cell) => ({ ...cell, quantity: format(new Decimal(cell.quantity).negated()) }))
    return { ...partOf(line, quantity.negated()), breakdown: cells ?? [], lot: lot ?? line.lot }
  })
  const date = new Date(Math.max(Date.parse(await today(tx)), +document.date!))
  // A device numbers offline, so the server must not draw from its series.
  return {
    ...blankDraft(companyId),
    ...inheritedFrom(document),
    kind,
    typeId,
    seriesId: document.device ? null : seriesId,
    date,
    lines,
  }
}

/** Whether a part of a document is converted, or was cancelled and is reopened. */
async function livesOn(tx: Tx, { document, successors }: Progress): Promise<boolean> {
  if (successors.some(({ cancelsId }) => cancelsId !== document.id)) return true
  return [...(await loadProgress(tx, successors)).values()].some((cancellation) => cancellation.successors.length > 0)
}

const cancelSchema = z.object({
  document: ref,
  lines: parts,
  reason: field.text(2000).nullish(),
  idempotencyKey: field.idempotencyKey,
})

async function cancel(books: Books, { principal }: Context, input: z.output<typeof cancelSchema>): Promise<string> {
  const { tx } = books
  const document = await findDocument(tx, input.document)
  const progress = (await loadProgress(tx, [document])).get(document.id)!
  const { number, kind } = document
  if (document.cancelsId) refuse('CANNOT_CANCEL', ['document'], `${number} is itself a cancellation.`)
  if (EFFECTS[kind].ledger !== 0 && document.status === 'ISSUED') {
    if (input.lines)
      refuse(
        'CANNOT_CANCEL',
        ['lines'],
        `${number} is cancelled as a whole. A part of an invoice comes back by a credit note.`,
      )
    if (progress.successors.length > 0)
      refuse(
        'CANNOT_CANCEL',
        ['document'],
        `Cancel ${progress.successors.map((each) => each.number).join(', ')} first.`,
      )
  }
  await collectErrors(['document'], async (report) => checkRemains(progress, report))
  const chosen = await collectErrors([], async (report) => {
    const all = chooseParts([progress], input.lines, report)
    const items = await loadItems(
      tx,
      progress.lines.flatMap(({ line }) => line.itemId ?? []),
    )
    all.forEach(({ source, breakdown, quantity, lot }, index) => {
      const item = items.get(progress.lines[source.position - 1]!.line.itemId ?? '')
      const here = reportAt(report, 'lines', index)
      checkBreakdown(breakdown ?? [], quantity, item, here)
      checkLot(lot, item, here)
    })
    return all
  })
  const takesAll = sum(chosen.map(sizeOf)).eq(sum(progress.lines.map(({ remaining }) => remaining)))
  const isWhole = takesAll && !(await livesOn(tx, progress))
  const draft = { ...(await opposite(tx, [progress], chosen)), cancelsId: document.id, note: input.reason ?? null }
  return (await bookDocument(books, { actor: principal, draft, path: [], voids: isWhole ? progress : undefined })).id
}

export function cancelDocument(
  context: Context,
  args: MutationCancelDocumentArgs,
): Promise<{ document: Document | null }> {
  const input = parseInput(cancelSchema, args)
  return writeOnce(
    context,
    { operation: 'cancelDocument', args },
    (books) => cancel(books, context, input),
    documentPayload,
  )
}

/** Issues a new quotation or order for what was cancelled of one, on the old terms. */
export function reopenDocument(
  context: Context,
  args: MutationReopenDocumentArgs,
): Promise<{ document: Document | null }> {
  const input = parseInput(z.object({ document: ref, idempotencyKey: field.idempotencyKey }), args)
  return writeOnce(
    context,
    { operation: 'reopenDocument', args },
    async (books) => {
      const { tx } = books
      const document = await findDocument(tx, input.document)
      if (document.kind !== 'ORDER' && document.kind !== 'QUOTATION')
        refuse('CANNOT_REOPEN', ['document'], 'Only a quotation or an order can be reopened.')
      const { successors } = (await loadProgress(tx, [document])).get(document.id)!
      const sources = [
        ...(
          await loadProgress(
            tx,
            successors.filter(({ cancelsId }) => cancelsId),
          )
        ).values(),
      ]
      const chosen = chooseParts(sources, null, () => {})
      if (chosen.length === 0)
        refuse(
          'CANNOT_REOPEN',
          ['document'],
          `Nothing of ${document.number ?? 'the draft'} is cancelled and not yet reopened.`,
        )
      return (
        await issueByRules(books, {
          actor: context.principal,
          draft: await opposite(tx, sources, chosen),
          path: ['document'],
        })
      ).id
    },
    documentPayload,
  )
}
