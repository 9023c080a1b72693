import { beyondView } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { writeSchedule, type PlanRun, type Writer } from '../database.ts'
import type { PlanRunStatus } from '../generated/resolvers.ts'
import { saveChanges } from '../schedule/save-schedule.ts'
import { loadRunWorld, measureRunWorld } from './load-run.ts'
import type { Entry } from './outcome.ts'
import type { Outcome } from './planner.ts'
import { advance, requireRun } from './run-status.ts'
import { withPlanner, type Planner } from './start-planner.ts'

/** Stores what a run has come to. Returns undefined, and stores nothing, where the run has moved on meanwhile. */
export async function conclude(
  writer: Omit<Writer, 'services' | 'actor' | 'sales'>,
  run: PlanRun,
  status: 'PROPOSED' | 'APPLIED',
  outcome: Outcome,
): Promise<PlanRun | undefined> {
  const { entries, changes: _, ...results } = outcome
  const concluded = await advance(writer, run.id, [run.status as PlanRunStatus], {
    ...results,
    status,
    finishedAt: new Date(),
  })
  if (!concluded) return undefined
  // A proposal also keeps where it found the tasks that it leaves alone, to tell later whether someone has moved them.
  const kept = entries.filter(({ isMove, toStart }) => status === 'PROPOSED' || isMove || !toStart)
  await writer.tx.planEntry.deleteMany({ where: { planRunId: run.id } })
  await writer.tx.planEntry.createMany({ data: kept.map((entry) => ({ ...entry, planRunId: run.id })) })
  return concluded
}

/** Settles a proposal against the schedule under its lock, and stores the result. */
export function applyRun(
  writer: Writer,
  planner: Planner,
  run: PlanRun,
  proposal?: Entry[],
): Promise<PlanRun | undefined> {
  return beyondView(writer.tx, async () => {
    const world = await loadRunWorld(writer.tx, run)
    await measureRunWorld(writer.services, world, run, proposal)
    const outcome = await planner.settle(world, proposal)
    const applied = await conclude(writer, run, 'APPLIED', outcome)
    if (applied) await saveChanges(writer, outcome.changes)
    return applied
  })
}

export function applyPlanRun(context: Context, id: string): Promise<{ planRun: PlanRun }> {
  return writeSchedule(context, async (writer) => {
    const run = await requireRun(writer.tx, id, ['PROPOSED'])
    const proposal = (await writer.tx.planEntry.findMany({ where: { planRunId: run.id } })) as unknown as Entry[]
    const planRun = await withPlanner(run, undefined, (planner) => applyRun(writer, planner, run, proposal))
    return { planRun: planRun ?? (await requireRun(writer.tx, id, ['PROPOSED'])) }
  })
}
