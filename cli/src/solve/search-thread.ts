import { parentPort, workerData } from 'node:worker_threads'
import { search, type Search } from './search.ts'

parentPort!.postMessage(search(workerData as Search))
