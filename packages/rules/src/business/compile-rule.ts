import { compileCheck, type CheckTools, type Test } from './compile-check.ts'
import { expressionCompiler, type Expression } from './compile-expression.ts'
import type { Complain, Definition, Trigger } from './definition.ts'
import { isOfLine, type Layout } from './sheet.ts'

export interface Rule extends Definition {
  /** It runs once for each line, and otherwise once. */
  isPerLine: boolean
  holds?: Expression
  value?: Expression
  isEarly?: boolean
  test?: Test
}

const TRIGGERS_OF: Record<string, Trigger[]> = {
  assign: ['LOAD', 'NEW_LINE', 'FIELD_CHANGE', 'BEFORE_SAVE', 'SAVE'],
  check: ['NEW_LINE', 'FIELD_CHANGE', 'BEFORE_SAVE', 'SAVE'],
  readOnly: ['EDIT'],
  execute: ['AFTER_SAVE'],
}

function checkTriggers({ on, watch, assign, check }: Definition, complain: Complain): void {
  const kind = assign ? 'assign' : check?.readOnly ? 'readOnly' : check ? 'check' : 'execute'
  if (on.some((trigger) => !TRIGGERS_OF[kind]!.includes(trigger)))
    complain('INVALID_VALUE', ['on'], `A rule with ${kind} fires on ${TRIGGERS_OF[kind]!.join(', ')}.`)
  if (on.includes('FIELD_CHANGE') !== watch.length > 0)
    complain('INVALID_VALUE', ['watch'], 'watch is needed with FIELD_CHANGE, and only there.')
}

/** Returns a function that checks a definition against the fields of its subject. Its result counts only without complaints. */
export function ruleCompiler(layout: Layout): (definition: Definition, complain: Complain) => Rule {
  const compile = expressionCompiler(layout)
  const hasLines = Object.keys(layout).some(isOfLine)

  const toolsFor = (complain: Complain): CheckTools => ({
    complain,
    expression(source, type, path) {
      const compiled = compile(source, type)
      return 'fault' in compiled ? void complain('INVALID_EXPRESSION', path, `${compiled.fault}.`) : compiled
    },
    field(name, path) {
      if (Object.hasOwn(layout, name)) return layout[name]
      return void complain('UNKNOWN_FIELD', path, `There is no field ${name}. The query ruleFields lists them.`)
    },
  })

  return (definition, complain) => {
    const { on, watch, condition, assign, check, execute } = definition
    const tools = toolsFor(complain)
    checkTriggers(definition, complain)
    watch.forEach((name, index) => tools.field(name, ['watch', index]))
    check?.readOnly?.forEach((name, index) => tools.field(name, ['check', 'readOnly', index]))
    const holds = condition === null ? undefined : tools.expression(condition, 'bool', ['condition'])
    const target = assign ? tools.field(assign.field, ['assign', 'field']) : undefined
    const isEarly = target?.assignable === 'EARLY'
    if (target && !target.assignable)
      complain('NOT_ASSIGNABLE', ['assign', 'field'], `${assign!.field} cannot be assigned.`)
    if (isEarly && on.includes('SAVE'))
      complain(
        'INVALID_VALUE',
        ['on'],
        `The price depends on ${assign!.field}, so assign it on BEFORE_SAVE at the latest.`,
      )
    const value = target && tools.expression(assign!.value, target.type, ['assign', 'value'])
    const inCheck = toolsFor((code, path, message) => complain(code, ['check', ...path], message))
    const test = check && !check.readOnly ? compileCheck(check, inCheck) : undefined
    const isPerLine =
      on.includes('NEW_LINE') ||
      execute !== null ||
      [assign?.field ?? '', ...watch, ...(check?.readOnly ?? [])].some(isOfLine) ||
      Boolean(holds?.readsLine || value?.readsLine || test?.isPerLine)
    if (isPerLine && !hasLines) complain('INVALID_VALUE', ['on'], 'The subject has no lines.')
    return { ...definition, isPerLine, holds, value, isEarly, test }
  }
}
