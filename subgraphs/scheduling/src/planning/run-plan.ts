import type { Job, RecordChange, Store } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import { SCHEDULE_LOCK, type PlanRun, type Tx } from '../database.ts'
import { saveEdit } from '../trips/save-edit.ts'
import { loadHorizon } from './load-horizon.ts'
import { startPlanner } from './start-planner.ts'

/** A run starts afresh after a restart or a fault. The limit stops one that itself brings the process down. */
const MAX_ATTEMPTS = 6

/** Returns undefined where the run has already ended, as it has when its job is delivered twice. */
async function advance(tx: Tx, record: RecordChange, id: string, data: Partial<PlanRun>): Promise<PlanRun | undefined> {
  const before = await tx.planRun.findFirst({ where: { id, status: { in: ['QUEUED', 'RUNNING'] } } })
  if (!before) return undefined
  await tx.planRun.updateMany({ where: { id }, data })
  record('PlanRun', before, { ...before, ...data })
  return { ...before, ...data }
}

async function plan(store: Store<Tx>, run: PlanRun, signal: AbortSignal): Promise<void> {
  const planner = startPlanner(signal)
  try {
    await planner.search(await store.snapshot((tx) => loadHorizon(tx, run)))
    await store.write(SCHEDULE_LOCK, async (tx, record) => {
      const { edit, plannedCount, unplanned } = await planner.settle(await loadHorizon(tx, run))
      if (!(await advance(tx, record, run.id, { status: 'APPLIED', plannedCount, finishedAt: new Date() }))) return
      await saveEdit(tx, record, edit)
      await tx.unplannedTask.createMany({ data: unplanned.map((entry) => ({ ...entry, planRunId: run.id })) })
    })
  } finally {
    await planner.stop()
  }
}

export async function runPlan(
  { storeFor, services }: Dependencies,
  { actor, id, attempt, signal }: Job,
): Promise<void> {
  const store = storeFor(actor)
  const update = (data: Partial<PlanRun>): Promise<PlanRun | undefined> =>
    store.write(SCHEDULE_LOCK, (tx, record) => advance(tx, record, id, data))
  const fail = async (failure: string): Promise<void> =>
    void (await update({ status: 'FAILED', failure, finishedAt: new Date() }))

  if (attempt > MAX_ATTEMPTS) return fail(`The run was interrupted ${MAX_ATTEMPTS} times. Nothing was changed.`)
  const run = await update({ status: 'RUNNING', startedAt: new Date() })
  if (!run) return
  try {
    await plan(store, run, signal)
  } catch (error) {
    // One more try covers a lost connection. A fault that repeats will not pass.
    if (signal.aborted || attempt === 1) throw error
    services.logger.error({ err: error, planRun: id }, 'A plan run failed')
    await fail("The planner failed, and nothing was changed. The server's log has the details under this run's id.")
  }
}
