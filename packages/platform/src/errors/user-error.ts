export interface UserError {
  code: string
  path: string[]
  message: string
  /** The business rule that is its cause. */
  ruleId?: string
  /** That of the request for an approval. */
  requestCode?: string
}

export type Path = readonly (string | number)[]

export function userError(code: string, path: Path, message: string): UserError {
  return { code, path: path.map(String), message }
}

/** Reports a fault of the row at hand. The path starts inside the row. */
export type Report = (fault: UserError) => void

/** Reports for a part of the row. */
export function reportAt(report: Report, ...path: Path): Report {
  return (fault) => placedAt(path, [fault]).forEach(report)
}

/** The faults of a part, as those of the whole in which it lies at `path`. */
export function placedAt(path: Path, faults: UserError[]): UserError[] {
  return faults.map((fault) => ({ ...fault, path: [...path.map(String), ...fault.path] }))
}

/** Thrown by an operation to roll back its transaction and answer with `userErrors`. */
export class Refusal extends Error {
  readonly userErrors: UserError[]

  constructor(userErrors: UserError[]) {
    super(userErrors[0]?.message)
    this.userErrors = userErrors
  }
}

export function refuse(code: string, path: Path, message: string): never {
  throw new Refusal([userError(code, path, message)])
}

export function refuseIfAny(userErrors: UserError[]): void {
  if (userErrors.length > 0) throw new Refusal(userErrors)
}

/** Runs a step that reports faults below a path, and refuses with all of them at its end. */
export async function collectErrors<Result>(path: Path, step: (report: Report) => Promise<Result>): Promise<Result> {
  const errors: UserError[] = []
  const result = await step(reportAt((fault) => void errors.push(fault), ...path))
  refuseIfAny(errors)
  return result
}

/** Turns an operation's outcome into a payload: its result, or else `empty` with the reasons for the refusal. */
export async function payload<Result extends object, Empty extends object>(
  empty: Empty,
  operation: () => Promise<Result>,
): Promise<(Result | Empty) & { userErrors: UserError[] }> {
  try {
    return { userErrors: [], ...(await operation()) }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { ...empty, userErrors: error.userErrors }
  }
}
