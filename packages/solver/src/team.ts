import type { Problem } from './problem.ts'
import { SHEET_COLUMNS, toSheet, type Sheet } from './sheet.ts'

/** Searches of one problem that run side by side, each in a thread of its own, and meet in shared memory. */
export interface Team {
  size: number
  /** This search's number, from 0. */
  member: number
  /** From `teamMemory`, the same for all members. */
  memory: SharedArrayBuffer
}

export interface Meeting {
  /** By member. Each writes its own, meets the others, reads theirs, and meets them again. */
  sheets: Sheet[]
  /** Returns once every member has called it. */
  meet(): void
}

/** The header: how many have arrived, and how many meetings are over. */
const [ARRIVED, OVER] = [0, 1]
const HEADER_BYTES = 8
/** A member that is this late has died. */
const PATIENCE_MS = 300_000

export function teamMemory({ jobs, vehicles }: Problem, size: number): SharedArrayBuffer {
  return new SharedArrayBuffer(HEADER_BYTES + size * SHEET_COLUMNS * 8 * (jobs.length + 2 * vehicles.length))
}

export function joinTeam({ size, memory }: Team): Meeting {
  const header = new Int32Array(memory, 0, 2)
  const numbers = new Float64Array(memory, HEADER_BYTES)
  const each = numbers.length / size
  return {
    sheets: Array.from({ length: size }, (_, member) => toSheet(numbers.subarray(member * each, (member + 1) * each))),
    meet() {
      const over = Atomics.load(header, OVER)
      if (Atomics.add(header, ARRIVED, 1) < size - 1) {
        while (Atomics.load(header, OVER) === over) {
          if (Atomics.wait(header, OVER, over, PATIENCE_MS) === 'timed-out')
            throw new Error('A thread of the search has not come to a meeting')
        }
        return
      }
      Atomics.store(header, ARRIVED, 0)
      Atomics.add(header, OVER, 1)
      Atomics.notify(header, OVER)
    },
  }
}
