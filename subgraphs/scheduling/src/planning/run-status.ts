import { followTopic, quote, refuse, sendSignal, storableIds, ApiError, type RecordChange } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { PlanRun, Prisma, Tx } from '../database.ts'
import type { PlanRunStatus } from '../generated/resolvers.ts'

/** Apart from the schedule's lock, so that cancelling never waits for a large write. */
export const RUNS_LOCK = 'plan runs'

export const AT_WORK: PlanRunStatus[] = ['QUEUED', 'RUNNING']

export const runTopic = (id: string): string => `plan run ${id}`

export function findRun(tx: Tx, id: string): Promise<PlanRun | null> {
  return tx.planRun.findFirst({ where: { id: { in: storableIds([id]) } } })
}

/** Changes a run that has one of some statuses. Returns undefined where it has moved on, as when it was cancelled. */
export async function advance(
  { tx, record }: { tx: Tx; record: RecordChange },
  id: string,
  from: PlanRunStatus[],
  data: Prisma.PlanRunUpdateManyMutationInput & { status: PlanRunStatus },
): Promise<PlanRun | undefined> {
  const before = await findRun(tx, id)
  const [after] = await tx.planRun.updateManyAndReturn({ where: { id, status: { in: from } }, data })
  if (!after) return undefined
  record('PlanRun', before!, after)
  await sendSignal(tx, runTopic(id))
  return after
}

/** The run that a mutation names, which must have one of some statuses. */
export async function requireRun(tx: Tx, id: string, statuses: PlanRunStatus[]): Promise<PlanRun> {
  const run = (await findRun(tx, id)) ?? refuse('NOT_FOUND', ['id'], `There is no plan run with id ${quote(id)}.`)
  if (statuses.includes(run.status as PlanRunStatus)) return run
  return refuse('WRONG_STATUS', ['id'], `The run is ${run.status}, and must be ${statuses.join(' or ')} for that.`)
}

/** Ends a run with nothing changed. A search notices, and stops. */
export function abandonRun(
  { store }: Context,
  id: string,
  from: PlanRunStatus[],
  status: PlanRunStatus,
): Promise<{ planRun: PlanRun }> {
  return store.write(RUNS_LOCK, async (tx, record) => {
    await requireRun(tx, id, from)
    // A run that is being applied holds its row, so this waits, and then finds that it is too late.
    const planRun = await advance({ tx, record }, id, from, { status, finishedAt: new Date() })
    return { planRun: planRun ?? (await requireRun(tx, id, from)) }
  })
}

export async function followRun({ store, services }: Context, id: string): Promise<AsyncIterable<PlanRun>> {
  const read = (): Promise<PlanRun | null> => store.read((tx) => findRun(tx, id))
  if (!(await read())) throw new ApiError('BAD_USER_INPUT', `There is no plan run with id ${quote(id)}.`)
  let sent = ''
  return followTopic(services, runTopic(id), async () => {
    const run = await read()
    const state = JSON.stringify(run)
    const isLast = !run || ![...AT_WORK, 'PROPOSED'].includes(run.status)
    return { events: run && state !== sent ? [run] : [], isLast, advance: () => (sent = state) }
  })
}
