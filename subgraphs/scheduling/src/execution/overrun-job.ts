import { queueJob } from '@fieldgraph/platform'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Task, Writer } from '../database.ts'
import { endOf, isStop, isUnfinished, MAX_DRIFT_MS } from '../tasks/times.ts'

export const OVERRUN_JOB = 'overrun'

const LOOK_EVERY_MS = 5 * MINUTE_MS

/** Work that takes longer than planned causes no report, so a job looks at its trip once it should be over. */
export async function watchForOverruns({ tx, actor }: Writer, tasks: Task[]): Promise<void> {
  const now = Date.now()
  for (const stop of tasks.filter(isStop).filter((each) => isUnfinished(each) && now < endOf(each) + MAX_DRIFT_MS)) {
    const runAt = new Date(Math.max(now, endOf(stop)) + LOOK_EVERY_MS)
    await queueJob(tx, { name: OVERRUN_JOB, key: `${OVERRUN_JOB} ${stop.id}`, runAt, actor, id: stop.id })
  }
}
