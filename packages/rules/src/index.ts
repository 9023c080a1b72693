export { conditionCompiler, type Condition, type Compiled } from './compile-condition.ts'
export { exact, type Shape } from './environment.ts'
