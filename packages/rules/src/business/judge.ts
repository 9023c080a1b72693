import { valueAt, type Place } from './compile-check.ts'
import type { Rule } from './compile-rule.ts'
import { formerRow, isChanged, isNewLine, startRun, type Edit, type Run } from './run.ts'
import { isOfLine, valueIn, type Row, type Sheet } from './sheet.ts'

export interface Finding {
  rule: Rule
  line: Place
  field?: string
}

export interface Verdict {
  findings: Finding[]
  readOnly: (Finding & { field: string })[]
  /** The rules that execute, each with the lines for which its condition holds. */
  executions: { rule: Rule; lines: number[] }[]
}

/** A lock binds where its condition held before, and would still hold with the stored value. */
function breaksLock(run: Run, rule: Rule, edit: Edit, field: string, place: Place, sheet: Sheet): boolean {
  const former = formerRow(edit, field, place)
  if (!former || edit.isOmitted(field, isOfLine(field) ? place : undefined)) return false
  const stored = valueIn(former, field)
  if (valueAt(edit.sheet, place, field) === stored || valueAt(sheet, place, field) === stored) return false
  if (!rule.holds) return true
  const before = { header: edit.before!.header, lines: edit.before!.lines.map((line): Row => line ?? {}) }
  const restored = isOfLine(field)
    ? { ...sheet, lines: sheet.lines.with(place!, { ...sheet.lines[place!], [field]: stored }) }
    : { ...sheet, header: { ...sheet.header, [field]: stored } }
  return [before, restored].every((each) => run.evaluate(rule, rule.holds!, each, place))
}

/** Checks the `sheet` that an edit has led to. `phase` names the checks that are due: those on save, or all before them. */
export function judge(rules: Rule[], edit: Edit, sheet: Sheet, phase: 'BEFORE_SAVE' | 'SAVE'): Verdict {
  const run = startRun()
  const verdict: Verdict = { findings: [], readOnly: [], executions: [] }
  const isEarly = phase === 'BEFORE_SAVE'
  for (const rule of rules) {
    const { test, on, watch, execute, check } = rule
    const isDue = (place: Place): boolean =>
      on.includes(phase) ||
      (isEarly && on.includes('NEW_LINE') && isNewLine(edit, place)) ||
      (isEarly && watch.some((field) => isChanged(edit, field, place)))
    if (test && (isEarly ? on.some((trigger) => trigger !== 'SAVE') : on.includes('SAVE'))) {
      const places = run.placesOf(rule, sheet, () => true)
      const failed = run.guard(rule, (spend) => test.failures(sheet, places, spend)).filter(isDue)
      const lines = test.isPerLine ? failed : failed.slice(0, 1).map(() => undefined)
      verdict.findings.push(...lines.map((line) => ({ rule, line, field: test.field })))
    } else if (execute && !isEarly) {
      const lines = run.placesOf(rule, sheet, () => true) as number[]
      if (lines.length > 0) verdict.executions.push({ rule, lines })
    }
    for (const field of (isEarly && check?.readOnly) || []) {
      const at = (places: Place[]): Verdict['readOnly'] =>
        [...new Set(places.map((place) => (isOfLine(field) ? place : undefined)))].map((line) => ({
          rule,
          line,
          field,
        }))
      const all: Place[] = rule.isPerLine ? [...sheet.lines.keys()] : [undefined]
      verdict.readOnly.push(...at(run.placesOf(rule, sheet, () => true)))
      verdict.findings.push(...at(all.filter((place) => breaksLock(run, rule, edit, field, place, sheet))))
    }
  }
  return verdict
}
