import type { Job } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import { writeSchedule } from '../database.ts'
import { followProgress } from '../schedule/follow-progress.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import { remainderOf } from '../schedule/remainder.ts'
import { changesOf, saveChanges } from '../schedule/save-schedule.ts'
import { dutyOf } from '../schedule/schedule.ts'
import { flagDelays, settleTies } from '../schedule/settle-ties.ts'
import { isStop, isUnfinished } from '../tasks/times.ts'
import { watchForOverruns } from './overrun-job.ts'

/** Shifts the stops behind one whose work is still going on, and looks again later. */
export function followOverrun(dependencies: Dependencies, { actor, id }: Job): Promise<void> {
  return writeSchedule({ ...dependencies, principal: actor }, async (writer) => {
    const stop = await writer.tx.task.findFirst({ where: { id } })
    if (!stop || !isStop(stop) || !isUnfinished(stop)) return
    const schedule = await loadSchedule(writer, { tasks: [stop] })
    const duty = dutyOf(schedule, stop)
    const { behind, ahead } = remainderOf(schedule, duty)
    if (behind.at(-1)?.id !== id || ahead.length === 0) return
    followProgress(schedule, duty)
    flagDelays(schedule, duty)
    settleTies(schedule)
    await saveChanges(writer, changesOf(schedule))
    await watchForOverruns(writer, [stop])
  })
}
