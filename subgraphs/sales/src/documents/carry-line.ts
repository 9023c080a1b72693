import { userError, type Report } from '@fieldgraph/platform'
import { Decimal, format, lineValue, nextShare, round, sum, ZERO } from '@fieldgraph/pricing'
import type { Cell, DocumentLine } from '../database.ts'
import { toPricingLine } from './compute-figures.ts'
import type { Line } from './draft.ts'
import { sizeOf } from './progress.ts'

/** A line of an earlier document, with the parts of it that are taken so far, and whether each has its signs turned. */
export interface Taking {
  source: Line
  parts: { line: Line; turn: number }[]
}

/** A line that takes over a part of another. `carryLine` works out its amounts. */
export function partOf({ companyId: _, documentId, ...source }: DocumentLine, quantity: Decimal): Line {
  return {
    ...source,
    quantity,
    breakdown: [],
    stock: null,
    sourceDocumentId: documentId,
    sourcePosition: source.position,
  }
}

const sameCell = (a: Cell, b: Cell): boolean => a.colour === b.colour && a.size === b.size

function carryCells(line: Line, { source, parts }: Taking, turn: number, isRest: boolean, report: Report): Cell[] {
  if (source.breakdown.length === 0) return line.breakdown
  const taken = parts.flatMap((part) => part.line.breakdown)
  const left = source.breakdown
    .map((cell) => ({
      cell,
      size: new Decimal(cell.quantity)
        .abs()
        .minus(sum(taken.filter((each) => sameCell(each, cell)).map(({ quantity }) => new Decimal(quantity).abs()))),
    }))
    .filter(({ size }) => size.gt(0))
  if (line.breakdown.length === 0) {
    if (isRest)
      return left.map(({ cell, size }) => ({ ...cell, quantity: format(size.times(source.quantity.s * turn)) }))
    if (left.length === 1) return [{ ...left[0]!.cell, quantity: format(line.quantity) }]
    report(
      userError('REQUIRED', ['breakdown'], 'breakdown is required for a part of a line with several colours or sizes.'),
    )
  }
  line.breakdown.forEach((cell, index) => {
    const size = left.find((each) => sameCell(each.cell, cell))?.size ?? ZERO
    if (size.lt(new Decimal(cell.quantity).abs()))
      report(
        userError(
          'EXCEEDS_REMAINING',
          ['breakdown', index, 'quantity'],
          `Only ${format(size)} of this colour and size remain.`,
        ),
      )
  })
  return line.breakdown
}

/** Gives a part its share of the source's amounts, such that all the parts together make them exactly. */
export function carryLine(line: Line, taking: Taking, turn: number, decimals: number, report: Report): Line {
  const { source, parts } = taking
  const whole = sizeOf(source)
  const before = sum(parts.map((part) => sizeOf(part.line)))
  const reached = before.plus(sizeOf(line))
  const sign = source.quantity.comparedTo(0) * turn
  if (line.quantity.comparedTo(0) !== sign)
    report(
      userError(
        'OUT_OF_RANGE',
        ['quantity'],
        `quantity must be ${['negative', '0', 'positive'][sign + 1]}, as that of the line that it takes over.`,
      ),
    )
  else if (reached.gt(whole))
    report(
      userError(
        'EXCEEDS_REMAINING',
        ['quantity'],
        `Only ${format(whole.minus(before))} of ${source.description} remain.`,
      ),
    )

  const share = (amount: Decimal | string, givenTo: (part: Line) => Decimal | string): Decimal =>
    nextShare(
      new Decimal(amount),
      sum(parts.map((part) => new Decimal(givenTo(part.line)).times(part.turn))),
      { reached, whole },
      decimals,
    )
      .times(turn)
      .plus(0)
  const carried: Line = {
    ...line,
    breakdown: carryCells(line, taking, turn, reached.gte(whole), report),
    discountAmount: share(source.discountAmount, (part) => part.discountAmount),
    chargeAmount: share(source.chargeAmount, (part) => part.chargeAmount),
    policyDiscounts: source.policyDiscounts.map((discount, index) => ({
      ...discount,
      amount: format(
        share(discount.amount, (part) => part.policyDiscounts[index]!.amount),
        decimals,
      ),
    })),
    carriedDiscount: share(source.allocatedDiscount, (part) => part.carriedDiscount),
    rounding: ZERO,
  }
  const value = share(source.value, (part) => part.value.plus(part.allocatedDiscount).minus(part.carriedDiscount))
  return { ...carried, rounding: round(value.minus(lineValue(toPricingLine(carried), decimals)), decimals) }
}
