import { format, round } from '@fieldgraph/pricing'
import type { ASTNode } from '@marcbachmann/cel-js'
import { createEnvironment, readDecimal } from '../environment.ts'
import { asDecimals, costFault, descendants, isFloat, loopBody, typeOf } from '../syntax.ts'
import type { FieldSpec, Layout, Row, Sheet, Value } from './sheet.ts'
import { PRESENCE, shapeOf, variableReader } from './variables.ts'

export interface Expression {
  /** Throws where it cannot be worked out. */
  evaluate(sheet: Sheet, line?: Row): Value
  /** An upper bound of the steps that one evaluation takes. */
  cost(sheet: Sheet): number
  readsLine: boolean
}

export type ExpressionCompiler = (source: string, type: FieldSpec['type']) => Expression | { fault: string }

const RESULTS = { string: 'a text', bool: 'true or false', decimal: 'a number' }
const STORED_DECIMALS = 10

const isWhole = ({ op, args }: ASTNode): boolean => op === 'value' && typeof args === 'bigint'
const named = (name: string) => (node: ASTNode) => node.op === 'id' && node.args === name

/** `7 / 2` is 3.5, and the branches of a choice may be a decimal and a whole number. */
function spellings(source: string, nodes: ASTNode[]): string[] {
  const numbers = [
    ...nodes.filter(isFloat),
    ...nodes.flatMap((node) => (node.op === '/' ? node.args : [])).filter(isWhole),
  ]
  const branches = nodes.flatMap((node) => (node.op === '?:' ? node.args.slice(1) : [])).filter(isWhole)
  return [asDecimals(source, numbers), asDecimals(source, [...numbers, ...branches])]
}

function withPresence(source: string, nodes: ASTNode[]): string {
  return nodes
    .flatMap((node) => (node.op === 'call' && node.args[0] === 'has' ? { call: node, field: node.args[1][0]! } : []))
    .sort((a, b) => b.call.start - a.call.start)
    .reduce((text, { call, field }) => {
      const read = text.slice(field.start, field.end).replace(/\w+$/, `${PRESENCE}$&`)
      return text.slice(0, call.start) + read + text.slice(call.end)
    }, source)
}

export function expressionCompiler(layout: Layout): ExpressionCompiler {
  const environment = createEnvironment(shapeOf(layout))
  const variablesOf = variableReader(layout)
  const nodesOf = (source: string): ASTNode[] => descendants(environment.parse(source).ast)

  return (source, type) => {
    const asWritten = typeOf(environment, source)
    let nodes: ASTNode[]
    try {
      nodes = nodesOf(source)
    } catch {
      return { fault: asWritten.fault! }
    }
    const costly = nodes.flatMap(loopBody).some(named('lines'))
      ? 'A loop must not read lines again'
      : costFault(nodes, ['split'])
    if (costly) return { fault: costly }
    const exactly = spellings(source, nodes).find((each) => !typeOf(environment, each).fault)
    if (!exactly) return { fault: asWritten.fault ?? typeOf(environment, spellings(source, nodes)[0]!).fault! }
    const final = withPresence(exactly, nodesOf(exactly))
    const { type: result, fault } = typeOf(environment, final)
    if (fault) return { fault: asWritten.fault ?? 'has() takes a field' }
    if (result !== type && !(type === 'decimal' && result === 'int'))
      return { fault: `The result must be ${RESULTS[type]}, not of type ${result}` }
    const [run, passes] = [environment.parse(final), nodes.filter(named('lines')).length]
    return {
      readsLine: nodes.some(named('line')),
      cost: ({ lines }) => nodes.length * (1 + passes * lines.length),
      evaluate(sheet, line) {
        const value: unknown = run(variablesOf(sheet, line))
        if (type === 'decimal') return format(round(readDecimal(value), STORED_DECIMALS))
        return value === '' ? null : (value as Value)
      },
    }
  }
}
