import type { Job } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import { writeSchedule, type PlanRun } from '../database.ts'
import { applyRun, conclude } from './apply-run.ts'
import { loadRunWorld, measureRunWorld } from './load-run.ts'
import type { Entry } from './outcome.ts'
import { advance, AT_WORK, RUNS_LOCK } from './run-status.ts'
import { withPlanner, type Planner } from './start-planner.ts'
import { watchRun, type Watch } from './watch-run.ts'

/** A run starts afresh after a restart or a fault. The limit stops one that itself brings the process down. */
const MAX_ATTEMPTS = 6

/** Returns the proposal to apply, or undefined where the run stops at it. */
async function search(
  { storeFor, services }: Dependencies,
  { actor }: Job,
  run: PlanRun,
  planner: Planner,
  watch: Watch,
): Promise<Entry[] | undefined> {
  const store = storeFor(actor)
  const world = await store.snapshot((tx) => loadRunWorld(tx, run))
  await measureRunWorld(services, world, run)
  const proposal = await planner.search(world, watch.report)
  await watch.stop()
  // This also fills the cache of legs, so that the routing service is not asked while the lock is held.
  if (world.settings.routingUrl) await measureRunWorld(services, world, run, proposal)
  if (!run.propose) return proposal
  const outcome = await planner.settle(world, proposal)
  await store.write(RUNS_LOCK, (tx, record) => conclude({ tx, record }, run, 'PROPOSED', outcome))
  return undefined
}

export async function runPlan(dependencies: Dependencies, job: Job): Promise<void> {
  const { actor, id, attempt, signal } = job
  const { services } = dependencies
  const store = dependencies.storeFor(actor)
  const update = (data: Parameters<typeof advance>[3]): Promise<PlanRun | undefined> =>
    store.write(RUNS_LOCK, (tx, record) => advance({ tx, record }, id, AT_WORK, data))
  const fail = async (failure: string): Promise<void> =>
    void (await update({ status: 'FAILED', failure, finishedAt: new Date() }))

  if (attempt > MAX_ATTEMPTS) return fail(`The run was interrupted ${MAX_ATTEMPTS} times. Nothing was changed.`)
  const run = await update({ status: 'RUNNING', startedAt: new Date(), progress: [] })
  if (!run) return
  const watch = watchRun(services, store, id)
  try {
    await withPlanner(run, AbortSignal.any([signal, watch.cancelled]), async (planner) => {
      const isAutomatic = run.taskIds.length > 0
      const proposal = isAutomatic ? undefined : await search(dependencies, job, run, planner, watch)
      if (isAutomatic || proposal)
        await writeSchedule({ ...dependencies, principal: actor }, (writer) => applyRun(writer, planner, run, proposal))
    })
  } catch (error) {
    if (watch.cancelled.aborted) return
    // One more try covers a lost connection. A fault that repeats will not pass.
    if (signal.aborted || attempt === 1) throw error
    services.logger.error({ err: error, planRun: id }, 'A plan run failed')
    await fail("The planner failed, and nothing was changed. The server's log has the details under this run's id.")
  } finally {
    await watch.stop()
  }
}
