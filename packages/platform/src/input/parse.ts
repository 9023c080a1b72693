import type { z } from 'zod'
import { ApiError } from '../errors/api-error.ts'
import { Refusal, userError, type Path, type UserError } from '../errors/user-error.ts'

type Issue = z.core.$ZodRawIssue

function unitOf({ origin }: Issue): string {
  return origin === 'string' ? ' characters' : origin === 'array' ? ' entries' : ''
}

/** The predicate of a sentence whose subject is the field. */
function describe(issue: Issue): string | undefined {
  if (issue.input === undefined || issue.input === null) return 'is required'
  const verb = unitOf(issue) ? 'have' : 'be'
  switch (issue.code) {
    case 'too_small':
      if (unitOf(issue) && issue.minimum === 1) return 'must not be empty'
      return `must ${verb} ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unitOf(issue)}`
    case 'too_big':
      return `must ${verb} ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unitOf(issue)}`
    case 'invalid_type':
      return `must be of type ${issue.expected}`
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`
    default:
      return 'is not valid'
  }
}

function codeOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'custom' && typeof issue.params?.code === 'string') return issue.params.code
  if (issue.message === 'is required' || issue.message === 'must not be empty') return 'REQUIRED'
  if (issue.code === 'too_big' && issue.origin !== 'number') return 'TOO_LONG'
  return issue.code === 'too_big' || issue.code === 'too_small' ? 'OUT_OF_RANGE' : 'INVALID_VALUE'
}

export type Checked<Value> = { value: Value; errors?: undefined } | { errors: UserError[] }

/** Validates input and reports everything that is wrong with it, each with its path. */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  path: Path = [],
): Checked<z.output<Schema>> {
  const result = schema.safeParse(input, { error: describe })
  if (result.success) return { value: result.data }
  return {
    errors: result.error.issues.map((issue) => {
      const fullPath = [...path, ...issue.path.map((step) => (typeof step === 'number' ? step : String(step)))]
      const field = fullPath.findLast((step) => typeof step === 'string') ?? 'The value'
      return userError(codeOf(issue), fullPath, `${field} ${issue.message}.`)
    }),
  }
}

/** For the arguments of an operation that answers with `userErrors`. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = check(schema, input)
  if (result.errors) throw new Refusal(result.errors)
  return result.value
}

/** For the arguments of a query, which has no `userErrors`. */
export function parseArguments<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = check(schema, input)
  if (!result.errors) return result.value
  const message = result.errors.map((error) => error.message).join(' ')
  throw new ApiError('BAD_USER_INPUT', message, { userErrors: result.errors })
}

/** Runs for a query what a mutation shares with it: a refusal becomes an error. */
export function asQuery<Result>(work: () => Promise<Result>): Promise<Result> {
  return work().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
    throw new ApiError('BAD_USER_INPUT', error.userErrors.map(({ message }) => message).join(' '), {
      userErrors: error.userErrors,
    })
  })
}

/** Reports a value as bad from inside a transform or refinement. The message follows the field's name. */
export function reject(context: z.RefinementCtx, code: string, message: string, path: Path = []): never {
  context.addIssue({ code: 'custom', message, params: { code }, path: [...path] })
  // Zod discards the result of a transform that added an issue.
  return undefined as never
}

/** A bad value as a message shows it. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing'
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}
