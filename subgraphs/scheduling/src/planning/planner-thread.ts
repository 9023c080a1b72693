import { parentPort } from 'node:worker_threads'
import { forSeconds, searchInTeam } from '@fieldgraph/platform/threads'
import type { Problem, Progress, Solution } from '@fieldgraph/solver'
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
  const { seed, threads, seconds, iterations } = run
  const limit = iterations === null ? forSeconds(seconds) : { iterations }
  const optimise = (problem: Problem): Promise<Solution> =>
    searchInTeam({ problem, seed, threads, limit, onProgress: (progress) => answer({ progress }) })
  answer({ result: await search(world, run, optimise) })
})
