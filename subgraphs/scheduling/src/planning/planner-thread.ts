import { parentPort } from 'node:worker_threads'
import type { Horizon } from './load-horizon.ts'
import { search, settle, type Search } from './planner.ts'

// The first horizon is searched. The second, read under the lock, settles that search.
let searched: Search | undefined
parentPort!.on('message', (horizon: Horizon) => {
  const outcome = searched && settle(horizon, searched)
  searched ??= search(horizon)
  parentPort!.postMessage(outcome)
})
