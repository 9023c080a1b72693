export interface UserError {
  code: string
  path: string[]
  message: string
}

export type Path = readonly (string | number)[]

export function userError(code: string, path: Path, message: string): UserError {
  return { code, path: path.map(String), message }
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
