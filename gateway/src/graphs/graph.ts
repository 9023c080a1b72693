import { limitExceeded, type Principal } from '@fieldgraph/platform'
import {
  defaultFieldResolver,
  execute,
  GraphQLError,
  isIntrospectionType,
  isObjectType,
  subscribe,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql'
import { LIMITS, spell } from '../limits.ts'

export interface Run {
  document: DocumentNode
  operationName?: string | null
  variables?: Record<string, unknown> | null
  principal: Principal
  authorization?: string
}

export interface Events {
  next(): Promise<ExecutionResult | undefined>
  stop(): void
}

/** A schema that runs operations for callers. */
export interface Graph {
  schema: GraphQLSchema
  execute(run: Run): Promise<ExecutionResult>
  /** A refusal is the one event. */
  subscribe(run: Run): Promise<Events>
}

interface Metered {
  fieldsLeft?: number
}

/** With a path, it is passed on as it is, and no stack is taken for each field that remains. */
const SPENT = new GraphQLError('The result is too large', { path: [] })

const tooLarge = (): GraphQLError =>
  limitExceeded(
    'RESULT_SIZE',
    `The result is larger than the limit of ${spell(LIMITS.resultFields)} fields. Ask for less. Any mutation may have run.`,
  )

/** The cost of a query can only guess how long lists are, so the fields are counted as they resolve too. */
function meterFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue
    for (const field of Object.values(type.getFields())) {
      const resolve = field.resolve ?? defaultFieldResolver
      field.resolve = (source, args, context: Metered, info) => {
        if (context.fieldsLeft !== undefined && --context.fieldsLeft < 0) throw SPENT
        return resolve(source, args, context, info)
      }
    }
  }
}

export function graphOf(schema: GraphQLSchema, contextFor: (run: Run) => object): Graph {
  meterFields(schema)

  function begin(run: Run): { args: Parameters<typeof execute>[0]; check(result: ExecutionResult): ExecutionResult } {
    const contextValue = { ...contextFor(run), fieldsLeft: LIMITS.resultFields }
    return {
      args: {
        schema,
        document: run.document,
        operationName: run.operationName,
        variableValues: run.variables,
        contextValue,
      },
      check(result) {
        if (contextValue.fieldsLeft < 0) return { data: null, errors: [tooLarge()] }
        contextValue.fieldsLeft = LIMITS.resultFields
        return result
      },
    }
  }

  return {
    schema,
    async execute(run) {
      const { args, check } = begin(run)
      return check(await execute(args))
    },
    async subscribe(run) {
      const { args, check } = begin(run)
      const stream = await subscribe(args)
      if (!(Symbol.asyncIterator in stream)) {
        const refusals = [stream]
        return { next: async () => refusals.pop(), stop() {} }
      }
      return {
        next: () => stream.next().then((step) => (step.done ? undefined : check(step.value))),
        stop: () => void stream.return().catch(() => {}),
      }
    },
  }
}
