import { limitExceeded } from '@fieldgraph/platform'
import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isListType,
  isObjectType,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql'
import pLimit from 'p-limit'
import { waitForTurn } from '../admission/take-turns.ts'
import { LIMITS, spell } from '../limits.ts'
import { andThen } from './and-then.ts'
import { wrapResolvers } from './wrap-resolvers.ts'

/** What an execution has resolved so far. The cost of a query can only guess how long lists are. */
export interface Meter {
  fields: number
  objects: number
  /** Present once it has grown large. */
  turn?: Promise<() => void>
}

/** An object takes about 1 kB while its relations load, so only two results at a time may grow beyond this. */
const LARGE = 10_000
const largeResults = pLimit(2)

/** With a path, it is passed on as it is, and no stack is taken for each field that remains. */
const SPENT = new GraphQLError('The result is too large', { path: [] })

const isSpent = ({ fields, objects }: Meter): boolean => fields > LIMITS.resultFields || objects > LIMITS.resultObjects

function countObjects(meter: Meter, list: unknown): unknown {
  if (!Array.isArray(list) || (meter.objects += list.length) <= LARGE) return list
  meter.turn ??= waitForTurn(largeResults)
  return meter.turn.then(() => (isSpent(meter) ? Promise.reject(SPENT) : list))
}

/** Counts on the context's `meter`, where it has one. */
export function meterFields(schema: GraphQLSchema): void {
  wrapResolvers<{ meter?: Meter }>(schema, (resolve, field) => {
    const listsObjects = isListType(getNullableType(field.type)) && isObjectType(getNamedType(field.type))
    return (source, args, context, info) => {
      const { meter } = context
      if (!meter) return resolve(source, args, context, info)
      meter.fields++
      if (isSpent(meter)) throw SPENT
      const value = resolve(source, args, context, info)
      return listsObjects ? andThen(value, (list) => countObjects(meter, list)) : value
    }
  })
}

/** Gives the result of an execution, or the refusal in its place. */
export async function measured(
  meter: Meter,
  result: Promise<ExecutionResult> | ExecutionResult,
): Promise<ExecutionResult> {
  try {
    const whole = await result
    if (!isSpent(meter)) return whole
    const limits = `${spell(LIMITS.resultObjects)} objects in lists, or ${spell(LIMITS.resultFields)} fields`
    return {
      data: null,
      errors: [
        limitExceeded(
          'RESULT_SIZE',
          `The result is above the limit of ${limits}. Ask for less. A mutation may have run.`,
        ),
      ],
    }
  } finally {
    void meter.turn?.then((end) => end())
    // After an error, fields that nobody waits for can go on resolving. They must not take a turn.
    meter.turn = Promise.resolve(() => {})
  }
}
