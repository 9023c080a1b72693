import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { Worker } from 'node:worker_threads'
import {
  readInstance,
  VrplibError,
  writeSolution,
  type Instance,
  type Rounding,
  type Solution,
} from '@fieldgraph/solver'
import { errorCode, fail } from '../fail.ts'
import { search, type Search } from './search.ts'

export interface SolveFlags {
  seconds: number
  threads: number
  seed: number
  round: Rounding
}

/** All that matters in the format is ASCII, so only UTF-16 needs telling from UTF-8. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

async function load(file: string, round: Rounding): Promise<Instance> {
  try {
    const bytes = await readFile(file)
    return readInstance(new TextDecoder(encodingOf(bytes)).decode(bytes), round)
  } catch (error) {
    if (error instanceof VrplibError) fail(`${file}: ${error.message}.`)
    return fail(`Cannot read ${file}: ${errorCode(error) === 'ENOENT' ? 'there is no such file' : String(error)}.`)
  }
}

async function searchInThread(workerData: Search): Promise<Solution> {
  const [solution] = (await once(
    new Worker(new URL('search-thread.js', import.meta.url), { workerData }),
    'message',
  )) as [Solution]
  return solution
}

export async function solveFile(file: string, { seconds, threads, seed, round }: SolveFlags): Promise<void> {
  const instance = await load(file, round)
  const { problem } = instance
  const others = Array.from({ length: threads - 1 }, (_, index) =>
    searchInThread({ problem, seconds, seed: seed + index + 1 }),
  )
  const solutions = [search({ problem, seconds, seed }), ...(await Promise.all(others))]
  const missing = ({ unserved }: Solution): number[] =>
    unserved.flatMap((job) => (problem.jobs[job]!.prize === undefined ? problem.jobs[job]!.place : []))
  const best = solutions.sort((a, b) => missing(a).length - missing(b).length || a.cost - b.cost)[0]!
  process.stdout.write(writeSolution(instance, best))
  if (missing(best).length > 0) {
    process.stderr.write(`fieldgraph: No place was found for the required clients ${missing(best).join(' ')}.\n`)
    process.exitCode = 2
  }
}
