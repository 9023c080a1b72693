import { z } from 'zod'
import { filter, text } from '../input/fields.ts'
import { parseArguments } from '../input/parse.ts'

export interface Contains {
  contains: string
  mode: 'insensitive'
}

/** Prisma passes the text to LIKE as it is, wildcards included. */
export function containsText(part: string): Contains {
  return { contains: part.replaceAll(/[\\%_]/g, '\\$&'), mode: 'insensitive' }
}

/** The condition of a list whose filter is a part of the name. */
export function nameFilter(args: object): { name?: Contains } {
  const part = parseArguments(z.object({ filter: filter({ text: text() }) }), args).filter.text
  return part ? { name: containsText(part) } : {}
}
