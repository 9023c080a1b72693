import pLimit, { type LimitFunction } from 'p-limit'

export type Turns = <Result>(companyId: string, work: () => Promise<Result>) => Promise<Result>

/** Work that takes much memory waits for its turn. One company cannot take every turn. */
function takeTurns(most: { company: number; process: number }): Turns {
  const inProcess = pLimit(most.process)
  const companies = new Map<string, { inCompany: LimitFunction; users: number }>()
  return async (companyId, work) => {
    const company = companies.get(companyId) ?? { inCompany: pLimit(most.company), users: 0 }
    companies.set(companyId, company)
    company.users++
    try {
      return await company.inCompany(() => inProcess(work))
    } finally {
      if (--company.users === 0) companies.delete(companyId)
    }
  }
}

const LEVELS = [
  { cost: 100_000, turns: takeTurns({ company: 2, process: 3 }) },
  { cost: 5000, turns: takeTurns({ company: 8, process: 16 }) },
]

export const inTurnForBody: Turns = takeTurns({ company: 2, process: 4 })

/** Undefined for an operation that need not wait. */
export const turnsForCost = (cost: number): Turns | undefined => LEVELS.find((level) => cost >= level.cost)?.turns
