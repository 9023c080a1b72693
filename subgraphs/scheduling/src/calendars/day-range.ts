import { daysBetween, field, reject } from '@fieldgraph/platform'
import { z } from 'zod'

const MAX_DAYS = 366

/** The arguments `from` and `to`: days, inclusive. */
export const dayRange = z
  .object({ from: field.date, to: field.date })
  .superRefine(field.inOrder)
  .superRefine(({ from, to }, context) => {
    if (daysBetween(from, to) >= MAX_DAYS)
      reject(context, 'OUT_OF_RANGE', `must leave at most ${MAX_DAYS} days`, ['to'])
  })
