import { readFile } from 'node:fs/promises'
import { forSeconds, searchInTeam } from '@fieldgraph/platform/threads'
import {
  readInstance,
  VrplibError,
  writeSolution,
  type Instance,
  type Progress,
  type Rounding,
} from '@fieldgraph/solver'
import { errorCode, fail } from '../fail.ts'

export interface SolveFlags {
  seconds: number
  iterations?: number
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

const BAR_WIDTH = 25

/** Redraws one line, and clears it at the end. */
function showProgress({ scale }: Instance, { spent, cost, unserved }: Progress): void {
  const bar = '#'.repeat(Math.round(spent * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')
  const line = `[${bar}] ${Math.round(spent * 100)}%  cost ${(cost / scale).toFixed(1)}${unserved > 0 ? `  ${unserved} unserved` : ''}`
  process.stderr.write(`\r\x1b[K${spent < 1 ? line.slice(0, process.stderr.columns || undefined) : ''}`)
}

export async function solveFile(
  file: string,
  { seconds, iterations, threads, seed, round }: SolveFlags,
): Promise<void> {
  const limit = iterations === undefined ? forSeconds(seconds) : { iterations }
  const instance = await load(file, round)
  const { problem } = instance
  const onProgress = process.stderr.isTTY ? (progress: Progress): void => showProgress(instance, progress) : undefined
  const best = await searchInTeam({ problem, seed, threads, limit, onProgress })
  process.stdout.write(writeSolution(instance, best))
  const missing = best.unserved.flatMap((job) =>
    problem.jobs[job]!.prize === undefined ? problem.jobs[job]!.place : [],
  )
  if (missing.length > 0) {
    process.stderr.write(`fieldgraph: No place was found for the required clients ${missing.join(' ')}.\n`)
    process.exitCode = 2
  }
}
