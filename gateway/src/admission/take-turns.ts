import pLimit, { type LimitFunction } from 'p-limit'

/** Ends a turn. */
export type Release = () => void

/** Work that waits for something else, such as a slow caller or a subgraph that hangs, loses its turn after so long. */
const TURN_MS = 30_000

export function waitForTurn(limit: LimitFunction): Promise<Release> {
  return new Promise((begin) => {
    void limit(async () => {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((end) => {
        timer = setTimeout(end, TURN_MS).unref()
        begin(end)
      })
      clearTimeout(timer)
    })
  })
}

/** Work that takes much memory waits for its turn. One company cannot take every turn. */
function turns(most: { company: number; process: number }): (companyId: string) => Promise<Release> {
  const inProcess = pLimit(most.process)
  const companies = new Map<string, { inCompany: LimitFunction; users: number }>()
  return async (companyId) => {
    const company = companies.get(companyId) ?? { inCompany: pLimit(most.company), users: 0 }
    companies.set(companyId, company)
    company.users++
    const releases = [await waitForTurn(company.inCompany), await waitForTurn(inProcess)]
    return () => {
      for (const release of releases) release()
      if (--company.users === 0) companies.delete(companyId)
    }
  }
}

const LEVELS = [
  { cost: 100_000, turnFor: turns({ company: 2, process: 3 }) },
  { cost: 5000, turnFor: turns({ company: 8, process: 16 }) },
]

export const turnForBody: (companyId: string) => Promise<Release> = turns({ company: 2, process: 4 })

/** Undefined for an operation that need not wait. */
export function turnForCost(companyId: string, cost: number): Promise<Release> | undefined {
  return LEVELS.find((level) => cost >= level.cost)?.turnFor(companyId)
}
