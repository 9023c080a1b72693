import { abs, div, fixed, least, mul, rounded } from '../fixed.ts'
import { worthOf, type Cut, type Offer, type Row, type Scene } from '../offer.ts'

export function percentCuts(rows: Row[], percent: string): Cut[] {
  const share = fixed(percent) / 100n
  return rows.map((row) => ({ row, amount: mul(row.value, share), percent }))
}

/** Spreads an amount over rows by their value. A negative one is a surcharge. */
export function amountOff(rows: Row[], amount: bigint, { subject }: Scene): Offer {
  const sold = rows
    .map((row) => ({ row, amount: rounded(row.value, subject.decimals) }))
    .filter((each) => each.amount > 0n)
  const whole = worthOf(sold)
  if (whole === 0n) return {}
  const off = least(amount, whole)
  return { isWhole: true, cuts: sold.map((each) => ({ row: each.row, amount: (each.amount * off) / whole })) }
}

/** Never takes a line past zero, and never makes it dearer. Goods that are taken back get the same with the other sign. */
function perUnit(rows: Row[], each: string, cutOf: (size: bigint, forAll: bigint) => bigint): Offer {
  const amount = fixed(each)
  return {
    cuts: rows
      .filter(({ line }) => line.itemId !== null)
      .map((row) => {
        const size = abs(row.value)
        const cut = cutOf(size, least(size, div(mul(abs(row.quantity), amount), row.worth)))
        return { row, amount: row.value < 0n ? -cut : cut }
      }),
  }
}

export const amountOffEach = (rows: Row[], amount: string): Offer => perUnit(rows, amount, (_, forAll) => forAll)

export const fixedPrice = (rows: Row[], price: string): Offer => perUnit(rows, price, (size, forAll) => size - forAll)
