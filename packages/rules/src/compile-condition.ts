import type { ASTNode } from '@marcbachmann/cel-js'
import { createEnvironment, type Shape } from './environment.ts'

/** One that cannot be worked out, as where it reads a field without a value, does not hold. */
export type Condition = (variables: Record<string, unknown>) => boolean

export type Compiled = { holds: Condition; fault?: undefined } | { fault: string }

const LOOPS = ['all', 'exists', 'exists_one', 'filter', 'map']
/** The first can backtrack for hours, and the others can double a value at every step. */
const BARRED = ['matches', 'bind', 'join']

function childrenOf({ op, args }: ASTNode): ASTNode[] {
  return op === 'value' ? [] : [args].flat(3).filter((arg): arg is ASTNode => typeof arg === 'object')
}

const descendants = (node: ASTNode): ASTNode[] => [node, ...childrenOf(node).flatMap(descendants)]

const isLoop = (node: ASTNode): boolean => node.op === 'rcall' && LOOPS.includes(node.args[0])

/** Keeps the work linear in the data. */
function costFault(nodes: ASTNode[]): string | undefined {
  for (const node of nodes) {
    if (node.op !== 'rcall' && node.op !== 'call') continue
    if (BARRED.includes(node.args[0])) return `${node.args[0]}() is not available`
    if (node.op !== 'rcall' || !isLoop(node)) continue
    if (node.args[2].flatMap(descendants).some(isLoop)) return 'A loop must not hold another loop'
  }
  return nodes.filter(isLoop).length > 8 ? 'There must be at most eight loops' : undefined
}

/** Writes each number with a point as an exact decimal, so that `0.1 + 0.2 == 0.3`. */
function withoutFloats(source: string, nodes: ASTNode[]): string {
  return nodes
    .filter(({ op, args }) => op === 'value' && typeof args === 'number')
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end }) => `${text.slice(0, start)}decimal("${text.slice(start, end)}")${text.slice(end)}`,
      source,
    )
}

/** Returns a function that checks an expression against the types of the variables. */
export function conditionCompiler(variables: Shape): (source: string) => Compiled {
  const environment = createEnvironment(variables)
  function typeFault(source: string): string | undefined {
    const { error, type } = environment.check(source)
    if (error) return `${error.message.split('\n')[0]}${error.range ? ` at position ${error.range.start + 1}` : ''}`
    return type === 'bool' ? undefined : `The result must be true or false, not of type ${type}`
  }
  return (source) => {
    const asWritten = typeFault(source)
    if (asWritten) return { fault: asWritten }
    const nodes = descendants(environment.parse(source).ast)
    const rewritten = withoutFloats(source, nodes)
    const fault = costFault(nodes) ?? typeFault(rewritten)
    if (fault) return { fault }
    const evaluate = environment.parse(rewritten)
    return {
      holds(values) {
        try {
          return evaluate(values) === true
        } catch {
          return false
        }
      },
    }
  }
}
