import {
  collectErrors,
  excusing,
  findByRefs,
  link,
  loadCustomFields,
  reportAt,
  userError,
  type Principal,
  type Report,
} from '@fieldgraph/platform'
import { format } from '@fieldgraph/pricing'
import type { Adjustment, Tx } from '../database.ts'
import { checkDecimals, decimalsOf } from '../money/amounts.ts'
import { priceFinder } from '../prices/find-price.ts'
import { loadSettings } from '../settings/settings.ts'
import { carryOver } from './carry-over.ts'
import type { AdjustmentInput, DocumentInput } from './document-input.ts'
import { blankDraft, isOwn, type Draft, type Line } from './draft.ts'
import { checkHeaderLocks, locksFor } from './locks.ts'
import { loadProgress } from './progress.ts'
import { resolveHeader } from './resolve-header.ts'
import { resolveLine, resolvePart, type LineDesk } from './resolve-line.ts'
import { resolveVat } from './vat.ts'

/** Without VAT terms of its own, an adjustment takes those that all the lines share. */
function resolveAdjustment(input: AdjustmentInput, lines: Line[], currency: string, report: Report): Adjustment {
  const [first] = lines
  const shared = lines.every(
    ({ vatCategory, vatRate }) => vatCategory === first?.vatCategory && vatRate.eq(first.vatRate),
  )
    ? first
    : undefined
  const { vatCategory, vatRate } = resolveVat(
    (input.vatCategory ?? input.vatRate) ? input : (shared ?? input),
    shared?.vatRate,
    report,
  )
  checkDecimals(input.amount, 'amount', currency, report)
  return {
    amount: format(input.amount, decimalsOf(currency)),
    reason: input.reason ?? null,
    vatCategory,
    vatRate: format(vatRate),
    net: '0',
    isCarried: false,
  }
}

/** Completes a document's input, or refuses it with every fault. The result has no figures and no commercial policy yet. */
export async function resolveDraft(tx: Tx, principal: Principal, input: DocumentInput, before?: Draft): Promise<Draft> {
  const settings = await loadSettings(tx)
  const findSource = await findByRefs(
    tx.document,
    input.lines.flatMap(({ source }) => source?.document ?? []),
  )
  const progress = await loadProgress(tx, [
    ...new Set(input.lines.flatMap(({ source }) => (source && findSource(source.document)) ?? [])),
  ])

  const draft = await collectErrors(['input'], async (strictly) => {
    const report = excusing(
      tx,
      strictly,
      ({ code, path }) => ['NOT_EDITABLE', 'INACTIVE'].includes(code) || path.includes('customFields'),
    )
    const { id, externalId, version, createdAt, updatedAt } = before ?? blankDraft(principal.companyId)
    const blank = {
      ...blankDraft(principal.companyId),
      id,
      version,
      createdAt,
      updatedAt,
      externalId: input.externalId === undefined ? externalId : input.externalId,
    }
    const [first] = progress.values()
    const { header, account } = await resolveHeader(tx, input, { blank, source: first?.document, settings }, report)
    const earlierItems = [...progress.values()].flatMap(({ lines }) =>
      lines.flatMap(({ line }) => (line.itemId ? { id: line.itemId } : [])),
    )
    const findItem = await findByRefs(tx.item, [...input.lines.flatMap(({ item }) => item ?? []), ...earlierItems])
    const wanted = input.lines.flatMap(({ item, unit, quantity }) => {
      const found = item && findItem(item)
      return found ? { item: found, unit, quantity } : []
    })
    const desk: LineDesk = {
      header,
      account,
      settings,
      fields: await loadCustomFields(tx, 'DOCUMENT_LINE'),
      locks: locksFor(principal, settings),
      earlier:
        before?.accountId === header.accountId &&
        before.currency === header.currency &&
        before.pricesIncludeVat === header.pricesIncludeVat
          ? before.lines.filter(isOwn)
          : [],
      findPrice: await priceFinder(tx, { header, account, settings, wanted }),
    }
    const lines = input.lines.flatMap((line, index) => {
      const here = reportAt(report, 'lines', index)
      if (!line.source) {
        const item = link(findItem, line.item, 'item', here, 'item')
        // A missing item is the one fault of its line, and not also a missing price and rate.
        return resolveLine(line, item, desk, line.item && !item ? () => {} : here)
      }
      const document = link(findSource, line.source.document, 'document', here, 'source', 'document')
      const source = document && progress.get(document.id)!.lines[line.source.position - 1]?.line
      if (document && !source)
        here(
          userError(
            'NOT_FOUND',
            ['source', 'position'],
            `${document.number ?? 'The draft'} has no line ${line.source.position}.`,
          ),
        )
      return source ? resolvePart(line, source, findItem({ id: source.itemId }), desk, here) : []
    })
    const adjustments = (side: 'allowances' | 'charges'): Adjustment[] =>
      input[side].map((each, index) => resolveAdjustment(each, lines, header.currency, reportAt(report, side, index)))
    const resolved = { ...header, lines, allowances: adjustments('allowances'), charges: adjustments('charges') }
    checkHeaderLocks(resolved, before, desk.locks, report)
    return resolved
  })
  return collectErrors(['input'], async (report) => carryOver(draft, progress, report))
}
