export { conditionCompiler, type Condition, type Compiled } from './compile-condition.ts'
export { exact, type Shape } from './environment.ts'
export { assignValues } from './business/assign-values.ts'
export { ruleCompiler, type Rule as BusinessRule } from './business/compile-rule.ts'
export { LEVELS, TRIGGERS, type Definition as RuleDefinition, type Level } from './business/definition.ts'
export { judge, type Finding, type Verdict } from './business/judge.ts'
export { matchLines } from './business/match-lines.ts'
export { RuleFault, type Edit } from './business/run.ts'
export {
  isOfLine,
  type FieldSpec,
  type Layout as RuleLayout,
  type Row as RuleRow,
  type Sheet as RuleSheet,
  type Value as RuleValue,
} from './business/sheet.ts'
export { applyRules, joinVerdicts } from './business/apply-rules.ts'
