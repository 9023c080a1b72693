import { ApiError } from '../errors/api-error.ts'

/** Returns a function that does some work for a company, or refuses it while too much of its kind is running. */
export function limitRunning(
  kind: string,
  limits: { company: number; process: number },
): <Result>(companyId: string, work: () => Promise<Result>) => Promise<Result> {
  const running: string[] = []
  return async (companyId, work) => {
    if (running.length >= limits.process || running.filter((id) => id === companyId).length >= limits.company)
      throw new ApiError('LIMIT_EXCEEDED', `Other ${kind} are running. Try again when they have ended.`)
    running.push(companyId)
    try {
      return await work()
    } finally {
      running.splice(running.indexOf(companyId), 1)
    }
  }
}
