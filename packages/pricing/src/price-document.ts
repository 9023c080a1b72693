import { allocate } from './allocate.ts'
import { round, sum, ZERO, type Decimal } from './decimal.ts'
import type { Adjustment, Document, PricedDocument, VatTotal } from './document.ts'
import { lineValue } from './line-value.ts'
import { splitVat } from './split-vat.ts'

type Taxed = { net: Decimal; vat: Decimal }

/** Returns each entry's net and VAT, in order, and the VAT per category and rate. */
function tax(entries: Adjustment[], document: Document): { taxed: Taxed[]; vatBreakdown: VatTotal[] } {
  const groups = new Map<string, number[]>()
  entries.forEach(({ vatCategory, vatRate }, index) => {
    const key = `${vatCategory} ${vatRate.toFixed()}`
    if (!groups.get(key)?.push(index)) groups.set(key, [index])
  })
  const taxed: Taxed[] = []
  const vatBreakdown = [...groups.values()].map((members): VatTotal => {
    const { vatCategory: category, vatRate: rate } = entries[members[0]!]!
    const split = splitVat(
      members.map((index) => entries[index]!.amount),
      rate,
      document,
    )
    members.forEach((index, position) => (taxed[index] = split[position]!))
    return { category, rate, base: sum(split.map(({ net }) => net)), amount: sum(split.map(({ vat }) => vat)) }
  })
  return { taxed, vatBreakdown }
}

/** What each line counts for when the allocated discount is spread. Their sum must not be zero if there is one. */
export function allocationWeights({ lines, decimals }: Document): Decimal[] {
  return lines.map((line) => lineValue(line, decimals))
}

/** Computes the figures of EN 16931. Every total is the exact sum of its rounded parts. */
export function priceDocument(document: Document): PricedDocument {
  const { lines, decimals } = document
  const weights = allocationWeights(document)
  const shares = allocate(document.allocatedDiscount, weights, decimals)
  const values = weights.map((weight, index) => weight.minus(shares[index]!))
  const { taxed, vatBreakdown } = tax(
    [
      ...lines.map(({ vatCategory, vatRate }, index) => ({ vatCategory, vatRate, amount: values[index]! })),
      ...document.allowances.map((allowance) => ({ ...allowance, amount: allowance.amount.negated() })),
      ...document.charges,
    ],
    document,
  )
  const nets = taxed.map(({ net }) => net)
  const firstCharge = lines.length + document.allowances.length
  const allowances = nets.slice(lines.length, firstCharge).map((net) => ZERO.minus(net))
  const charges = nets.slice(firstCharge)
  const net = sum(nets)
  const vat = sum(vatBreakdown.map(({ amount }) => amount))
  const gross = net.plus(vat)
  return {
    lines: lines.map(({ quantity, price, pricePer }, index) => ({
      allocatedDiscount: shares[index]!,
      listValue: round(quantity.times(price).div(pricePer), decimals),
      value: values[index]!,
      ...taxed[index]!,
    })),
    allowances,
    charges,
    totals: {
      lines: sum(nets.slice(0, lines.length)),
      allowances: sum(allowances),
      charges: sum(charges),
      net,
      vat,
      gross,
      payable: gross.minus(document.prepaid).plus(document.rounding),
      vatBreakdown,
    },
  }
}
