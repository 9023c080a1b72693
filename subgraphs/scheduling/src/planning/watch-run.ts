import { sendSignal, type Services, type Store } from '@fieldgraph/platform'
import type { Progress } from '@fieldgraph/solver'
import type { Tx } from '../database.ts'
import { findRun, runTopic } from './run-status.ts'

export type ProgressPoint = { share: number; seconds: number; cost: number; unplannedTasks: number }

export interface Watch {
  /** Fires once the run is cancelled, in whichever process. */
  cancelled: AbortSignal
  report(progress: Progress): void
  /** Stores the last progress. */
  stop(): Promise<void>
}

const REPORT_MS = 250

/** Keeps a running search and its row in touch. */
export function watchRun({ signals, logger }: Services, store: Store<Tx>, id: string): Watch {
  const cancelled = new AbortController()
  const began = performance.now()
  const points: ProgressPoint[] = []
  let stored = 0
  let writing: Promise<unknown> = Promise.resolve()
  const shrug = (error: unknown): void => logger.debug({ err: error }, 'Could not reach a plan run')

  function flush(): void {
    if (stored === points.length) return
    stored = points.length
    const write = async (tx: Tx): Promise<void> => {
      await tx.planRun.updateMany({ where: { id, status: 'RUNNING' }, data: { progress: points } })
      await sendSignal(tx, runTopic(id))
    }
    writing = writing.then(() => store.read(write)).catch(shrug)
  }

  const look = (): void =>
    void store.read((tx) => findRun(tx, id)).then((run) => run?.status === 'CANCELLED' && cancelled.abort(), shrug)
  const stopListening = signals.on(runTopic(id), look)
  const timer = setInterval(flush, REPORT_MS)
  look()

  return {
    cancelled: cancelled.signal,
    report({ spent, cost, unserved }) {
      points.push({
        share: Math.min(1, spent),
        seconds: Math.round(performance.now() - began) / 1000,
        cost,
        unplannedTasks: unserved,
      })
    },
    async stop() {
      clearInterval(timer)
      stopListening()
      flush()
      await writing
    },
  }
}
