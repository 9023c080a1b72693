import { isoDate, reportAt, userError, type Report } from '@fieldgraph/platform'
import { Decimal, format, lineValue, nextShare, ONE, sum } from '@fieldgraph/pricing'
import type { Adjustment, Document, Source } from '../database.ts'
import { decimalsOf } from '../money/amounts.ts'
import { carryLine, type Taking } from './carry-line.ts'
import { toPricingLine } from './compute-figures.ts'
import type { Draft } from './draft.ts'
import { EFFECTS } from './kinds.ts'
import { sizeOf, turnOf, type Progress } from './progress.ts'

const SIDES = ['allowances', 'charges'] as const
const SHARED = { accountId: 'account', currency: 'currency', pricesIncludeVat: 'pricesIncludeVat' } as const

function checkSource(source: Document, draft: Draft, report: Report): boolean {
  const name = source.number ?? 'The draft'
  const allowed = (source.cancelsId ?? draft.cancelsId) ? [source.kind] : EFFECTS[source.kind].next
  const differing = Object.entries(SHARED).find(
    ([column]) => Reflect.get(source, column) !== Reflect.get(draft, column),
  )
  const isReturn = draft.kind === 'CREDIT_NOTE'
  if (source.status !== 'ISSUED')
    report(userError('NOT_ISSUED', [], `${name} is ${source.status === 'DRAFT' ? 'not issued' : 'cancelled'}.`))
  else if (!allowed.includes(draft.kind) || (source.cancelsId && !['ORDER', 'QUOTATION'].includes(source.kind)))
    report(userError('CANNOT_CONVERT', [], `${name} cannot be converted to the kind ${draft.kind}.`))
  else if (differing) report(userError('CANNOT_MERGE', [], `${name} differs from this document in ${differing[1]}.`))
  else if (isReturn && String(source.exchangeRate) !== String(draft.exchangeRate))
    report(
      userError(
        'CANNOT_MERGE',
        [],
        `A return from ${name} keeps its exchangeRate, ${format(source.exchangeRate ?? ONE)}.`,
      ),
    )
  else if (isReturn && draft.date && draft.date < source.date!)
    report(
      userError('INVALID_RANGE', [], `A return must not be dated before ${isoDate(source.date!)}, the day of ${name}.`),
    )
  else return true
  return false
}

/** What lies outside the lines goes with them, in proportion to their value. */
function carryRest({ document, successors }: Progress, takings: Taking[], draft: Draft): Source {
  const weigh = (weightOf: (taking: Taking) => Decimal): { reached: Decimal; whole: Decimal } => ({
    reached: sum(
      takings.map((each) =>
        weightOf(each)
          .times(sum(each.parts.map(({ line }) => sizeOf(line))))
          .div(sizeOf(each.source)),
      ),
    ),
    whole: sum(takings.map(weightOf)),
  })
  const byValue = weigh(({ source }) => source.value.abs())
  const progress = byValue.whole.isZero() ? weigh(() => ONE) : byValue
  const decimals = decimalsOf(draft.currency)
  const share = (amount: Decimal | string, givenTo: (source: Source) => string): string => {
    const given = successors.map((each) =>
      new Decimal(givenTo(each.sources.find(({ documentId }) => documentId === document.id)!)).times(
        turnOf(document, each),
      ),
    )
    return format(
      nextShare(new Decimal(amount), sum(given), progress, decimals).times(turnOf(document, draft)),
      decimals,
    )
  }
  const [allowances, charges] = SIDES.map((side) =>
    document[side].map(({ amount }, index) => share(amount, (source) => source[side][index]!)),
  )
  // What was paid in advance is owed back with the goods, so a return credits it too.
  const isReturn = draft.kind === 'CREDIT_NOTE' && !draft.cancelsId
  return {
    documentId: document.id,
    allowances: allowances!,
    charges: charges!,
    prepaid: isReturn ? '0' : share(document.prepaid, ({ prepaid }) => prepaid),
    rounding: share(document.rounding, ({ rounding }) => rounding),
  }
}

/** Works out anew what a draft takes over from earlier documents, as they stand now. It replaces what was carried before. */
export function carryOver(draft: Draft, progress: Map<string, Progress>, report: Report): Draft {
  const takings = new Map<string, Taking[] | undefined>()
  const lines = draft.lines.map((line, index) => {
    const earlier = line.sourceDocumentId === null ? undefined : progress.get(line.sourceDocumentId)
    if (!earlier) return line
    const { document, successors } = earlier
    const here = reportAt(report, 'lines', index)
    if (!takings.has(document.id)) {
      const turns = new Map(successors.map((each) => [each.id, turnOf(document, each)]))
      const all = earlier.lines.map((each): Taking => ({
        source: each.line,
        parts: each.parts.map((part) => ({ line: part, turn: turns.get(part.documentId)! })),
      }))
      takings.set(document.id, checkSource(document, draft, reportAt(here, 'source')) ? all : undefined)
    }
    const taking = takings.get(document.id)?.[line.sourcePosition! - 1]
    if (!taking) return line
    const turn = turnOf(document, draft)
    const part = carryLine(line, taking, turn, decimalsOf(draft.currency), here)
    taking.parts.push({
      line: {
        ...part,
        allocatedDiscount: part.carriedDiscount,
        value: lineValue(toPricingLine(part), decimalsOf(draft.currency)),
      },
      turn,
    })
    return part
  })

  const sources = [...takings].flatMap(([id, all]) => (all ? carryRest(progress.get(id)!, all, draft) : []))
  const adjustments = (side: (typeof SIDES)[number]): Adjustment[] => [
    ...sources
      .flatMap((source) =>
        progress
          .get(source.documentId)!
          .document[side].map((each, index) => ({ ...each, amount: source[side][index]!, isCarried: true })),
      )
      .filter(({ amount }) => Number(amount) !== 0),
    ...draft[side].filter(({ isCarried }) => !isCarried),
  ]
  const amount = (name: 'prepaid' | 'rounding'): Decimal =>
    ownAmount(draft, name).plus(sum(sources.map((source) => new Decimal(source[name]))))
  return {
    ...draft,
    lines,
    sources,
    allowances: adjustments('allowances'),
    charges: adjustments('charges'),
    prepaid: amount('prepaid'),
    rounding: amount('rounding'),
  }
}

/** Without what was carried over. */
export function ownAmount(draft: Document, name: 'prepaid' | 'rounding'): Decimal {
  return draft[name].minus(sum(draft.sources.map((source) => new Decimal(source[name]))))
}
