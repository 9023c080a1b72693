import { Decimal, format } from '@fieldgraph/pricing'
import { RE2JS } from 're2js'
import type { Expression } from './compile-expression.ts'
import type { Check, Complain } from './definition.ts'
import { isOfLine, valueIn, type FieldSpec, type Row, type Sheet, type Value } from './sheet.ts'

/** A line by its index, or the header. */
export type Place = number | undefined

export interface Test {
  isPerLine: boolean
  /** The one that a failure is about. */
  field?: string
  /** Those of some places that fail. */
  failures(sheet: Sheet, places: Place[], spend: (steps: number) => void): Place[]
}

export interface CheckTools {
  expression(source: string, type: FieldSpec['type'], path: string[]): Expression | undefined
  field(name: string, path: (string | number)[]): FieldSpec | undefined
  complain: Complain
}

export const valueAt = (sheet: Sheet, place: Place, field: string): Value =>
  valueIn(isOfLine(field) ? sheet.lines[place!] : sheet.header, field)

export const lineAt = ({ lines }: Sheet, place: Place): Row | undefined => lines[place ?? -1]

const keyAt = (sheet: Sheet, place: Place, fields: string[]): string =>
  JSON.stringify(fields.map((field) => valueAt(sheet, place, field)))

/** An empty field passes: whether it may be empty is another rule's concern. */
function testEach(field: string, passes: (value: string) => boolean, weight = 1): Test {
  return {
    field,
    isPerLine: isOfLine(field),
    failures: (sheet, places, spend) =>
      places.filter((place) => {
        const value = valueAt(sheet, place, field)
        spend(Math.ceil((String(value).length * weight) / 10))
        return value !== null && !passes(String(value))
      }),
  }
}

function testPattern({ field, regex }: NonNullable<Check['pattern']>, tools: CheckTools): Test | undefined {
  tools.field(field, ['pattern', 'field'])
  try {
    // RE2 takes linear time, whatever the pattern.
    const compiled = RE2JS.compile(regex)
    return testEach(field, (value) => compiled.matches(value), compiled.programSize())
  } catch (error) {
    return void tools.complain('INVALID_PATTERN', ['pattern', 'regex'], `${(error as Error).message}.`)
  }
}

function testChoice({ field, values }: NonNullable<Check['anyValueOf']>, tools: CheckTools): Test {
  const type = tools.field(field, ['anyValueOf', 'field'])?.type
  const form = type === 'decimal' ? /^-?\d+(\.\d+)?$/ : type === 'bool' ? /^(true|false)$/ : /^/
  const allowed = values.map((value, index) => {
    if (form.test(value)) return type === 'decimal' ? format(new Decimal(value)) : value
    return tools.complain('INVALID_VALUE', ['anyValueOf', 'values', index], `${field} cannot be ${value}.`)
  })
  return testEach(field, (value) => allowed.includes(value))
}

/** Compares each line with the first that has the same values in `keys`. */
function testAgainstFirst(keys: string[], field?: string): Test {
  return {
    field,
    isPerLine: true,
    failures(sheet, places) {
      const firsts = new Map<string, Place>()
      return places.filter((place) => {
        const key = keyAt(sheet, place, keys)
        if (!firsts.has(key)) return void firsts.set(key, place)
        return !field || valueAt(sheet, place, field) !== valueAt(sheet, firsts.get(key), field)
      })
    },
  }
}

/** For any check but `readOnly`. Paths start inside the check. */
export function compileCheck(check: Check, tools: CheckTools): Test | undefined {
  const { expression, pattern, anyValueOf, noDuplicateLines, sameValues } = check
  function ofLines(field: string, ...path: (string | number)[]): void {
    if (tools.field(field, path) && !isOfLine(field))
      tools.complain('INVALID_VALUE', path, `${field} is no field of a line.`)
  }
  if (pattern) return testPattern(pattern, tools)
  if (anyValueOf) return testChoice(anyValueOf, tools)
  if (noDuplicateLines) {
    noDuplicateLines.forEach((field, index) => ofLines(field, 'noDuplicateLines', index))
    return testAgainstFirst(noDuplicateLines)
  }
  if (sameValues) {
    sameValues.groupBy.forEach((field, index) => ofLines(field, 'sameValues', 'groupBy', index))
    ofLines(sameValues.field, 'sameValues', 'field')
    return testAgainstFirst(sameValues.groupBy, sameValues.field)
  }
  const compiled = tools.expression(expression!, 'bool', ['expression'])
  return (
    compiled && {
      isPerLine: compiled.readsLine,
      failures: (sheet, places, spend) =>
        places.filter((place) => (spend(compiled.cost(sheet)), !compiled.evaluate(sheet, lineAt(sheet, place)))),
    }
  )
}
