import { lineAt, type Place } from './compile-check.ts'
import type { Expression } from './compile-expression.ts'
import type { Rule } from './compile-rule.ts'
import { isOfLine, valueIn, type Row, type Sheet, type Value } from './sheet.ts'

/** What happens to a row: its next state, beside the stored one. */
export interface Edit {
  sheet: Sheet
  /** Absent for a new row. Its lines go by the indexes of the sheet's, and a new line has none. */
  before?: { header: Row; lines: readonly (Row | undefined)[] }
  /** Whether the caller has left out a field that the input does not keep, so that it holds a mere default. */
  isOmitted(field: string, place: Place): boolean
  /** For a form that names what was just entered. Otherwise it is whatever differs from the stored row. */
  entered?(field: string, place: Place): boolean
  /** Works out what follows from assigned values, such as totals. */
  refresh?(sheet: Sheet): Sheet
}

/** The rules themselves are at fault. */
export class RuleFault extends Error {
  readonly code: 'RULE_CYCLE' | 'RULE_TOO_COSTLY' | 'RULE_FAILED'
  readonly rule: Rule
  constructor(code: RuleFault['code'], rule: Rule, predicate: string) {
    super(`The rule "${rule.name}" ${predicate}.`)
    this.code = code
    this.rule = rule
  }
}

/** For one pass of all the rules over one row. */
const MAX_STEPS = 2_000_000

/** Evaluates on behalf of rules, and counts the work. */
export interface Run {
  /** Where a rule's condition holds, among the places that `wanted` lets through. */
  placesOf(rule: Rule, sheet: Sheet, wanted: (place: Place) => boolean): Place[]
  evaluate(rule: Rule, expression: Expression, sheet: Sheet, place: Place): Value
  guard<Result>(rule: Rule, work: (spend: (steps: number) => void) => Result): Result
}

export function startRun(): Run {
  let spent = 0
  const run: Run = {
    guard(rule, work) {
      try {
        return work((steps) => {
          if ((spent += steps) > MAX_STEPS)
            throw new RuleFault('RULE_TOO_COSTLY', rule, `takes the rules over their limit of ${MAX_STEPS} steps`)
        })
      } catch (error) {
        if (error instanceof RuleFault) throw error
        throw new RuleFault('RULE_FAILED', rule, `cannot be worked out: ${(error as Error).message.split('\n')[0]}`)
      }
    },
    evaluate: (rule, expression, sheet, place) =>
      run.guard(rule, (spend) => (spend(expression.cost(sheet)), expression.evaluate(sheet, lineAt(sheet, place)))),
    placesOf(rule, sheet, wanted) {
      const all: Place[] = rule.isPerLine ? [...sheet.lines.keys()] : [undefined]
      run.guard(rule, (spend) => spend(all.length))
      return all.filter((place) => wanted(place) && (!rule.holds || run.evaluate(rule, rule.holds, sheet, place)))
    },
  }
  return run
}

export const formerRow = ({ before }: Edit, field: string, place: Place): Row | undefined =>
  isOfLine(field) ? before?.lines[place!] : before?.header

export const isNewLine = ({ before }: Edit, place: Place): boolean => !before?.lines[place!]

/** Whether the edit itself changes a field. */
export function isChanged(edit: Edit, field: string, place: Place): boolean {
  if (edit.entered) return edit.entered(field, isOfLine(field) ? place : undefined)
  const row = isOfLine(field) ? edit.sheet.lines[place!] : edit.sheet.header
  return valueIn(row, field) !== valueIn(formerRow(edit, field, place), field)
}
