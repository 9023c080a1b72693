import type { Principal } from '@fieldgraph/platform'
import {
  execute,
  subscribe,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql'
import { measured, meterFields, type Meter } from './meter.ts'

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

export function graphOf(schema: GraphQLSchema, contextFor: (run: Run) => object): Graph {
  meterFields(schema)

  function argumentsOf(run: Run): ExecutionArgs & { contextValue: { meter: Meter } } {
    const contextValue = { ...contextFor(run), meter: { fields: 0, objects: 0 } }
    return {
      schema,
      document: run.document,
      operationName: run.operationName,
      variableValues: run.variables,
      contextValue,
    }
  }

  return {
    schema,
    async execute(run) {
      const args = argumentsOf(run)
      return measured(args.contextValue.meter, execute(args))
    },
    async subscribe(run) {
      const args = argumentsOf(run)
      const stream = await subscribe(args)
      if (!(Symbol.asyncIterator in stream)) {
        const refusals = [stream]
        return { next: async () => refusals.pop(), stop() {} }
      }
      return {
        async next() {
          args.contextValue.meter = { fields: 0, objects: 0 }
          const step = stream.next()
          const event = await measured(
            args.contextValue.meter,
            step.then(({ value }) => value ?? {}),
          )
          return (await step).done ? undefined : event
        },
        stop: () => void stream.return().catch(() => {}),
      }
    },
  }
}
