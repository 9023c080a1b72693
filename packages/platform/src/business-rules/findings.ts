import {
  RuleFault,
  type Finding,
  type Level,
  type RuleLayout,
  type RuleSheet,
  type RuleValue,
  type Verdict,
} from '@fieldgraph/rules'
import { Refusal, userError, type Path, type UserError } from '../errors/user-error.ts'

const CODES: Record<Level, string> = {
  ERROR: 'RULE_BROKEN',
  WARNING: 'RULE_WARNING',
  INFO: 'RULE_INFO',
  APPROVAL: 'APPROVAL_REQUIRED',
}

/** Where a field lies in its row's input. */
export function pathOf({ line, field = '' }: Pick<Finding, 'line' | 'field'>): Path {
  const [owner, ...rest] = field.split('.')
  const steps = ['account', 'site', 'settings'].includes(owner!) ? [] : rest[0] === 'item' ? ['item'] : rest
  return [
    ...(line === undefined ? [] : ['lines', line]),
    ...steps.map((step) => (step === 'custom' ? 'customFields' : step)),
  ]
}

export function errorOf(finding: Finding): UserError {
  const { id, check } = finding.rule
  return {
    ...userError(check!.readOnly ? 'READ_ONLY' : CODES[check!.level], pathOf(finding), check!.message),
    ruleId: id,
  }
}

/** Runs rules. One that is itself at fault refuses the row at `path`. */
export function runRules<Result>(path: Path, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof RuleFault)) throw error
    throw new Refusal([{ ...userError(error.code, path, error.message), ruleId: error.rule.id }])
  }
}

interface RuleMessage {
  ruleId: string
  ruleName: string
  level: Level
  message: string
  field?: string
  line?: number
}

export interface RuleEvaluation {
  assigned: { field: string; line?: number; value: RuleValue }[]
  messages: RuleMessage[]
  readOnly: RuleMessage[]
  removedLines: number[]
}

export const NO_EVALUATION: RuleEvaluation = { assigned: [], messages: [], readOnly: [], removedLines: [] }

const messageOf = ({ rule, field, line }: Finding): RuleMessage => ({
  ruleId: rule.id,
  ruleName: rule.name,
  level: rule.check!.level,
  message: rule.check!.message,
  field,
  line,
})

/** For a frontend: what became of the sheet that it sent. */
export function evaluationOf(
  layout: RuleLayout,
  given: RuleSheet,
  result: RuleSheet,
  verdict: Verdict,
): RuleEvaluation {
  const assignable = Object.keys(layout).filter((field) => layout[field]!.assignable)
  const pairs = [
    { line: undefined, before: given.header, after: result.header },
    ...given.lines.map((before, line) => ({ line, before, after: result.lines[line]! })),
  ]
  return {
    assigned: pairs.flatMap(({ line, before, after }) =>
      assignable
        .filter((field) => (before[field] ?? null) !== (after[field] ?? null))
        .map((field) => ({ field, line, value: after[field] ?? null })),
    ),
    messages: verdict.findings.map(messageOf),
    readOnly: verdict.readOnly.map(messageOf),
    removedLines: [...new Set(verdict.executions.flatMap(({ lines }) => lines))].sort((a, b) => a - b),
  }
}
