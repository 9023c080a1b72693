import { allocate } from './allocate.ts'
import { sum, ZERO, type Decimal } from './decimal.ts'
import type { Adjustment, Document, PricedDocument, VatTotal } from './document.ts'
import { lineValue } from './line-value.ts'
import { splitVat } from './split-vat.ts'

/** Returns each entry's net, in order, and the VAT per category and rate. */
function tax(entries: Adjustment[], document: Document): { nets: Decimal[]; vatBreakdown: VatTotal[] } {
  const groups = new Map<string, number[]>()
  entries.forEach(({ vatCategory, vatRate }, index) => {
    const key = `${vatCategory} ${vatRate.toFixed()}`
    if (!groups.get(key)?.push(index)) groups.set(key, [index])
  })
  const nets: Decimal[] = []
  const vatBreakdown = [...groups.values()].map((members): VatTotal => {
    const { vatCategory: category, vatRate: rate } = entries[members[0]!]!
    const split = splitVat(
      members.map((index) => entries[index]!.amount),
      rate,
      document,
    )
    members.forEach((index, position) => (nets[index] = split.nets[position]!))
    return { category, rate, base: sum(split.nets), amount: split.vat }
  })
  return { nets, vatBreakdown }
}

/** Computes the figures of EN 16931. Every total is the exact sum of its rounded parts. */
export function priceDocument(document: Document): PricedDocument {
  const { lines, allowances, charges } = document
  const values = lines.map((line) => lineValue(line, document))
  const shares = allocate(document.allocatedDiscount, values, document.decimals)
  const { nets, vatBreakdown } = tax(
    [
      ...lines.map((line, index) => ({ ...line, amount: values[index]!.minus(shares[index]!) })),
      ...allowances.map((allowance) => ({ ...allowance, amount: allowance.amount.negated() })),
      ...charges,
    ],
    document,
  )
  const firstCharge = lines.length + allowances.length
  const net = sum(nets)
  const vat = sum(vatBreakdown.map(({ amount }) => amount))
  const gross = net.plus(vat)
  return {
    lines: lines.map((line, index) => ({
      policyDiscount: line.policyPercent.isZero()
        ? ZERO
        : lineValue({ ...line, policyPercent: ZERO }, document).minus(values[index]!),
      allocatedDiscount: shares[index]!,
      net: nets[index]!,
    })),
    totals: {
      lines: sum(nets.slice(0, lines.length)),
      allowances: ZERO.minus(sum(nets.slice(lines.length, firstCharge))),
      charges: sum(nets.slice(firstCharge)),
      net,
      vat,
      gross,
      payable: gross.minus(document.prepaid).plus(document.rounding),
      vatBreakdown,
    },
  }
}
