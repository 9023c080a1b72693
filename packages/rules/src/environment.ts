import { Decimal, format, round, sum } from '@fieldgraph/pricing'
import { Environment } from '@marcbachmann/cel-js'

/** The types of variables or fields. A list holds one shape. */
export interface Shape {
  [name: string]: 'string' | 'bool' | 'decimal' | Shape | [Shape]
}

/** The library tells types by their constructor, and stored decimals come from another copy of decimal.js. */
class Exact {
  readonly value: Decimal
  constructor(value: Decimal) {
    this.value = value
  }
}

/** A value for a field of type `decimal`. */
export function exact(value: Decimal | string | number | bigint): unknown {
  return new Exact(new Decimal(String(value)))
}

type Operand = Exact | bigint | number

const read = (operand: Operand): Decimal => (operand instanceof Exact ? operand.value : new Decimal(String(operand)))

/** The number that an expression has given. */
export const readDecimal = (result: unknown): Decimal => read(result as Operand)

const COMPARISONS = { '==': 'eq', '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' } as const
const ARITHMETIC = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'div', '%': 'mod' } as const
const PAIRS = ['decimal _ decimal', 'decimal _ int', 'decimal _ double', 'int _ decimal', 'double _ decimal']

function finite(value: Decimal): Exact {
  if (!value.isFinite()) throw new RangeError('Division by zero')
  if (Math.abs(value.e) > 1000) throw new RangeError('A number is out of range')
  return new Exact(value)
}

function addDecimals(environment: Environment): void {
  environment.registerType('decimal', Exact)
  for (const pair of PAIRS) {
    for (const [sign, method] of Object.entries(COMPARISONS)) {
      // The library mirrors an equality by itself.
      if (sign === '==' && !pair.startsWith('decimal')) continue
      environment.registerOperator(pair.replace('_', sign), (a: Operand, b: Operand) => read(a)[method](read(b)))
    }
    for (const [sign, method] of Object.entries(ARITHMETIC)) {
      environment.registerOperator(`${pair.replace('_', sign)}: decimal`, (a: Operand, b: Operand) =>
        finite(read(a)[method](read(b))),
      )
    }
  }
  environment
    .registerOperator('-decimal: decimal', (a: Exact) => new Exact(a.value.negated()))
    .registerFunction('decimal(string): decimal', (text: string) => finite(new Decimal(text)))
    .registerFunction('decimal(int): decimal', (whole: bigint) => new Exact(read(whole)))
    .registerFunction('string(decimal): string', (a: Exact) => format(a.value))
    .registerFunction('abs(decimal): decimal', (a: Exact) => new Exact(a.value.abs()))
    .registerFunction('round(decimal, int): decimal', (a: Exact, places: bigint) => {
      if (places < 0 || places > 50) throw new RangeError(`round takes 0 to 50 decimals, not ${places}`)
      return new Exact(round(a.value, Number(places)))
    })
    .registerFunction('sum(list<decimal>): decimal', (list: Exact[]) => new Exact(sum(list.map(read))))
}

/** The Common Expression Language with exact decimals, and with variables of these types. */
export function createEnvironment(variables: Shape): Environment {
  const environment = new Environment({ limits: { maxAstNodes: 500, maxDepth: 50 } })
  addDecimals(environment)
  function typeOf(type: Shape[string], path: string): string {
    if (typeof type === 'string') return type
    if (Array.isArray(type)) return `list<${typeOf(type[0], path)}>`
    const fields = Object.fromEntries(
      Object.entries(type).map(([name, each]) => [name, typeOf(each, `${path}_${name}`)]),
    )
    environment.registerType(path, { fields })
    return path
  }
  for (const [name, type] of Object.entries(variables))
    environment.registerVariable(name, typeOf(type, name.toUpperCase()))
  return environment
}
