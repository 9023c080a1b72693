import { assignValues } from './assign-values.ts'
import type { Rule } from './compile-rule.ts'
import { judge, type Verdict } from './judge.ts'
import { isChanged, type Edit } from './run.ts'
import type { Sheet } from './sheet.ts'

/** A check that fires both before and on save is told once. */
export function joinVerdicts(early: Verdict, late: Verdict): Verdict {
  const all = [...early.findings, ...late.findings]
  const findings = [...new Map(all.map((each) => [`${each.rule.id} ${each.line} ${each.field}`, each])).values()]
  return { findings, readOnly: early.readOnly, executions: late.executions }
}

/** Both phases, for a subject that has nothing to work out between them. */
export function applyRules(rules: Rule[], edit: Edit): { sheet: Sheet; verdict: Verdict } {
  const prepared = assignValues(rules, edit, 'BEFORE_SAVE')
  const early = judge(rules, edit, prepared, 'BEFORE_SAVE')
  const sheet = assignValues(
    rules,
    { ...edit, sheet: prepared, entered: (field, place) => isChanged(edit, field, place) },
    'SAVE',
  )
  return { sheet, verdict: joinVerdicts(early, judge(rules, edit, sheet, 'SAVE')) }
}
