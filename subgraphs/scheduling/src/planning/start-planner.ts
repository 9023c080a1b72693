import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Horizon } from './load-horizon.ts'
import type { Outcome } from './planner.ts'

export interface Planner {
  search(horizon: Horizon): Promise<void>
  settle(horizon: Horizon): Promise<Outcome>
  stop(): Promise<unknown>
}

/** Plans in a worker thread, which keeps the API responsive. */
export function startPlanner(signal: AbortSignal): Planner {
  // The bundler puts the thread's file beside the chunk that holds this one.
  const worker = new Worker(new URL('planner-thread.js', import.meta.url))
  const failed = new AbortController()
  worker.on('error', (error) => failed.abort(error))

  async function ask(horizon: Horizon): Promise<unknown> {
    worker.postMessage(horizon)
    const [answer] = (await once(worker, 'message', { signal: AbortSignal.any([signal, failed.signal]) })) as unknown[]
    return answer
  }

  return {
    search: async (horizon) => void (await ask(horizon)),
    settle: async (horizon) => (await ask(horizon)) as Outcome,
    stop: () => worker.terminate(),
  }
}
