import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { bestOf, teamMemory, type Problem, type Progress, type Solution } from '@fieldgraph/solver'
import { search, type Assignment, type Limit } from './search.ts'

export interface SearchOrder {
  problem: Problem
  seed: number
  threads: number
  limit: Limit
  onProgress?(progress: Progress): void
}

/** Searches in this thread, which it blocks, and in as many more as are asked for. */
export async function searchInTeam({
  problem,
  seed,
  threads: size,
  limit,
  onProgress,
}: SearchOrder): Promise<Solution> {
  if (size === 1) return search({ problem, seed, limit }, onProgress)
  const memory = teamMemory(problem, size)
  const assign = (member: number): Assignment => ({ problem, seed, limit, team: { size, member, memory } })
  // The bundler puts the thread's file beside the chunk that holds this one.
  const workers = Array.from(
    { length: size - 1 },
    (_, index) => new Worker(new URL('search-thread.js', import.meta.url), { workerData: assign(index + 1) }),
  )
  try {
    const others = Promise.all(workers.map(async (worker) => ((await once(worker, 'message')) as [Solution])[0]))
    others.catch(() => {})
    return bestOf([search(assign(0), onProgress), ...(await others)])
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
}
