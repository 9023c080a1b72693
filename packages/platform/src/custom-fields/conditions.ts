import { z } from 'zod'
import { ApiError } from '../errors/api-error.ts'
import { text } from '../input/fields.ts'
import { parseArguments } from '../input/parse.ts'
import type { CustomField } from './definition.ts'
import { unknownField, valueSchema } from './values.ts'

const bound = z.unknown().optional()

export const customFilter = z.array(z.object({ name: text(), equals: bound, min: bound, max: bound })).max(20)

/** Compares a stored value, read as text and cast. The cast and the operator are safe to write into SQL. */
export interface CustomCondition {
  name: string
  cast: 'text' | 'numeric'
  operator: '=' | '>=' | '<=' | 'IS NOT DISTINCT FROM'
  value: string | null
}

const OPERATORS = [
  ['equals', '='],
  ['min', '>='],
  ['max', '<='],
] as const

export function customConditions(fields: CustomField[], filter: z.output<typeof customFilter>): CustomCondition[] {
  return filter.flatMap(({ name, ...bounds }): CustomCondition[] => {
    const field = fields.find((each) => each.name === name)
    if (!field) throw new ApiError('BAD_USER_INPUT', unknownField(name, fields))
    if (bounds.equals === null) return [{ name, cast: 'text', operator: 'IS NOT DISTINCT FROM', value: null }]
    const cast = field.type === 'INTEGER' || field.type === 'DECIMAL' ? 'numeric' : 'text'
    const schema = z.object({ [name]: valueSchema(field) })
    return OPERATORS.filter(([key]) => bounds[key] != null).map(([key, operator]) => ({
      name,
      cast,
      operator,
      value: String(parseArguments(schema, { [name]: bounds[key] })[name]),
    }))
  })
}
