import { createEnvironment, type Shape } from './environment.ts'
import { asDecimals, costFault, descendants, isFloat, typeOf } from './syntax.ts'

/** One that cannot be worked out, as where it reads a field without a value, does not hold. */
export type Condition = (variables: Record<string, unknown>) => boolean

export type Compiled = { holds: Condition; fault?: undefined } | { fault: string }

/** Returns a function that checks an expression against the types of the variables. */
export function conditionCompiler(variables: Shape): (source: string) => Compiled {
  const environment = createEnvironment(variables)

  function typeFault(source: string): string | undefined {
    const { fault, type } = typeOf(environment, source)
    return fault ?? (type === 'bool' ? undefined : `The result must be true or false, not of type ${type}`)
  }

  return (source) => {
    const asWritten = typeFault(source)
    if (asWritten) return { fault: asWritten }
    const nodes = descendants(environment.parse(source).ast)
    const rewritten = asDecimals(source, nodes.filter(isFloat))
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
