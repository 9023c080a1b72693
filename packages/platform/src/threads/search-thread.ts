import { parentPort, workerData } from 'node:worker_threads'
import { search, type Assignment } from './search.ts'

parentPort!.postMessage(search(workerData as Assignment))
