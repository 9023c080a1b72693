import type { ASTNode, Environment } from '@marcbachmann/cel-js'

const LOOPS = ['all', 'exists', 'exists_one', 'filter', 'map']
/** The first can backtrack for hours, and the others can double a value at every step. */
const BARRED = ['matches', 'bind', 'join']

function childrenOf({ op, args }: ASTNode): ASTNode[] {
  return op === 'value' ? [] : [args].flat(3).filter((arg): arg is ASTNode => typeof arg === 'object')
}

export const descendants = (node: ASTNode): ASTNode[] => [node, ...childrenOf(node).flatMap(descendants)]
export const isLoop = (node: ASTNode): boolean => node.op === 'rcall' && LOOPS.includes(node.args[0])

/** What is evaluated for each entry of a loop. */
export const loopBody = (node: ASTNode): ASTNode[] =>
  node.op === 'rcall' && isLoop(node) ? node.args[2].flatMap(descendants) : []

/** Keeps the work linear in the data. */
export function costFault(nodes: ASTNode[], barred: string[] = []): string | undefined {
  for (const node of nodes) {
    if (node.op !== 'rcall' && node.op !== 'call') continue
    if ([...BARRED, ...barred].includes(node.args[0])) return `${node.args[0]}() is not available`
    if (loopBody(node).some(isLoop)) return 'A loop must not hold another loop'
  }
  return nodes.filter(isLoop).length > 8 ? 'There must be at most eight loops' : undefined
}

export const isFloat = ({ op, args }: ASTNode): boolean => op === 'value' && typeof args === 'number'

/** Writes some numbers as exact decimals, so that `0.1 + 0.2 == 0.3`. */
export function asDecimals(source: string, numbers: ASTNode[]): string {
  return numbers
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end }) => `${text.slice(0, start)}decimal("${text.slice(start, end)}")${text.slice(end)}`,
      source,
    )
}

export function typeOf(environment: Environment, source: string): { type?: string; fault?: string } {
  const { error, type } = environment.check(source)
  if (!error) return { type }
  return { fault: `${error.message.split('\n')[0]}${error.range ? ` at position ${error.range.start + 1}` : ''}` }
}
