import { parentPort } from 'node:worker_threads'
import { solve, timeBudget, type Problem, type Progress, type Solution } from '@fieldgraph/solver'
import type { PlanRun } from '../database.ts'
import type { World } from '../schedule/world.ts'
import type { Entry } from './outcome.ts'
import { search, settle, type Outcome } from './planner.ts'

export interface Order {
  step: 'search' | 'settle'
  world: World
  run: PlanRun
  proposal?: Entry[]
}

export type Answer = { progress: Progress; result?: undefined } | { result: Entry[] | Outcome }

const answer = (message: Answer): void => parentPort!.postMessage(message)

parentPort!.on('message', async ({ step, world, run, proposal }: Order) => {
  if (step === 'settle') return answer({ result: settle(world, run, proposal) })
  const budget = timeBudget(run.seconds, () => performance.now())
  const optimise = async (problem: Problem): Promise<Solution> =>
    solve(problem, { seed: run.seed, budget, onProgress: (progress) => answer({ progress }) })
  answer({ result: await search(world, run, optimise) })
})
