import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Progress } from '@fieldgraph/solver'
import type { PlanRun } from '../database.ts'
import type { World } from '../schedule/world.ts'
import type { Entry } from './outcome.ts'
import type { Answer, Order } from './planner-thread.ts'
import type { Outcome } from './planner.ts'

export interface Planner {
  search(world: World, onProgress: (progress: Progress) => void): Promise<Entry[]>
  settle(world: World, proposal?: Entry[]): Promise<Outcome>
}

/** Lends a planner in a worker thread, which keeps the API responsive. The signal ends it at once. */
export async function withPlanner<Result>(
  run: PlanRun,
  signal: AbortSignal | undefined,
  work: (planner: Planner) => Promise<Result>,
): Promise<Result> {
  // The bundler puts the thread's file beside the chunk that holds this one.
  const worker = new Worker(new URL('planner-thread.js', import.meta.url))
  const failed = new AbortController()
  worker.on('error', (error) => failed.abort(error))

  async function ask(order: Order, onProgress?: (progress: Progress) => void): Promise<unknown> {
    const answers = on(worker, 'message', {
      signal: AbortSignal.any([failed.signal, signal ?? failed.signal]),
    }) as AsyncIterable<[Answer]>
    worker.postMessage(order)
    for await (const [answer] of answers) {
      if (answer.result) return answer.result
      onProgress?.(answer.progress)
    }
    throw new Error('The planner ended without an answer')
  }

  try {
    return await work({
      search: async (world, onProgress) => (await ask({ step: 'search', world, run }, onProgress)) as Entry[],
      settle: async (world, proposal) => (await ask({ step: 'settle', world, run, proposal })) as Outcome,
    })
  } finally {
    // Not awaited: the caller may hold the schedule's lock, and Node can be slow to take a thread down.
    void worker.terminate()
  }
}
