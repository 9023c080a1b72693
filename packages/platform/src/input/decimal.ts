import { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import { quote, reject } from './parse.ts'

const WHOLE_DIGITS = 15
const DECIMALS = 10
/** Up to here, a float still holds the digits that its sender wrote. */
const FLOAT_DIGITS = 15

interface Bounds {
  min?: number
  above?: number
  max?: number
}

function read(value: unknown): Decimal | undefined {
  if (typeof value === 'string') return /^[+-]?\d{1,50}(\.\d{1,50})?$/.test(value) ? new Decimal(value) : undefined
  const number = typeof value === 'number' ? new Decimal(value) : undefined
  return number && number.precision() <= FLOAT_DIGITS ? number : undefined
}

export function decimal({ min, above, max }: Bounds = {}): z.ZodType<Decimal> {
  return z.unknown().transform((value, context) => {
    if (value === undefined || value === null) return reject(context, 'REQUIRED', 'is required')
    const number = read(value)
    if (!number) return reject(context, 'INVALID_DECIMAL', `must be a decimal string like "19.99", not ${quote(value)}`)
    if (number.decimalPlaces() > DECIMALS)
      return reject(context, 'TOO_MANY_DECIMALS', `must have at most ${DECIMALS} decimals`)
    if (number.e >= WHOLE_DIGITS)
      return reject(context, 'OUT_OF_RANGE', `must have at most ${WHOLE_DIGITS} whole digits`)
    if (min !== undefined && number.lt(min)) return reject(context, 'OUT_OF_RANGE', `must be at least ${min}`)
    if (above !== undefined && number.lte(above)) return reject(context, 'OUT_OF_RANGE', `must be more than ${above}`)
    if (max !== undefined && number.gt(max)) return reject(context, 'OUT_OF_RANGE', `must be at most ${max}`)
    return number.isZero() ? number.abs() : number
  })
}
