import { availableParallelism } from 'node:os'
import {
  beyondView,
  companyTimeZone,
  dateAt,
  daysBetween,
  field,
  once,
  outOfReach,
  parseInput,
  quote,
  refuseIfAny,
  reject,
  userError,
  type Path,
  type UserError,
  type View,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { PlanRun, Tx } from '../database.ts'
import type { MutationPlanTasksArgs } from '../generated/resolvers.ts'
import { reachesTerritory } from '../tasks/reach.ts'
import { MAX_DAYS, queueRun } from './queue-run.ts'
import { RUNS_LOCK } from './run-status.ts'

const CORES = availableParallelism()
/** One core stays free for the API. Each thread holds a copy of the problem, so there are four at most. */
const DEFAULT_THREADS = Math.max(1, Math.min(4, CORES - 1))

const input = z
  .object({
    territory: field.label().nullish(),
    territories: field.labels.nullish(),
    from: field.date,
    to: field.date,
    seconds: field.withDefault(z.number().min(0).max(3600), 10),
    iterations: field.withDefault(z.int().min(0).max(100_000_000).nullable(), null),
    threads: field.withDefault(z.int().min(1).max(CORES), DEFAULT_THREADS),
    seed: z.int().nullish(),
    propose: field.withDefault(z.boolean(), false),
  })
  .superRefine(field.inOrder)
  .superRefine(({ from, to, territories }, context) => {
    if (daysBetween(from, to) >= MAX_DAYS)
      reject(context, 'OUT_OF_RANGE', `must leave at most ${MAX_DAYS} days to plan`, ['to'])
    if (territories?.length === 0) reject(context, 'REQUIRED', 'must not be empty', ['territories'])
  })

type Input = z.output<typeof input>

function namedIn({ territory, territories }: Input): { name: string; path: Path }[] {
  const listed = territories?.map((name, index) => ({ name, path: ['input', 'territories', index] })) ?? []
  return territory ? [{ name: territory, path: ['input', 'territory'] }, ...listed] : listed
}

/** Empty for all. A user who reaches only some territories plans those. */
function territoriesOf(view: View | undefined, request: Input): string[] {
  const named = namedIn(request)
  refuseIfAny(
    named
      .filter(({ name }) => !reachesTerritory(view, name))
      .map(({ name, path }) => outOfReach(path, `The territory ${name}`)),
  )
  if (named.length > 0 || !view || view.tasks === 'ALL') return [...new Set(named.map(({ name }) => name))]
  refuseIfAny(
    view.tasks === 'TERRITORIES' && view.territories.length > 0
      ? []
      : [outOfReach(['input', 'territory'], 'Every territory')],
  )
  return view.territories
}

async function objections(tx: Tx, request: Input): Promise<UserError[]> {
  const known = new Set((await beyondView(tx, () => tx.territory.findMany())).map(({ name }) => name))
  const unknown = namedIn(request).filter(({ name }) => !known.has(name))
  const isOver = request.to < dateAt(new Date(), await companyTimeZone(tx))
  return [
    ...(isOver ? [userError('IN_THE_PAST', ['input', 'to'], `${request.to} is over.`)] : []),
    ...unknown.map(({ name, path }) =>
      userError('NOT_FOUND', path, `No task or resource has the territory ${quote(name)}.`),
    ),
  ]
}

export function planTasks(
  { store, principal: actor }: Context,
  args: MutationPlanTasksArgs,
): Promise<{ planRun: PlanRun }> {
  const request = parseInput(z.object({ input, idempotencyKey: field.idempotencyKey }), args).input
  const territories = territoriesOf(actor.view, request)
  return store.write(RUNS_LOCK, async (tx, record) => {
    const id = await once(tx, { actor, operation: 'planTasks', args }, async () => {
      refuseIfAny(await objections(tx, request))
      const { territory: _, ...order } = request
      return (await queueRun({ tx, record, actor }, { ...order, territories, taskIds: [] })).id
    })
    return { planRun: await tx.planRun.findFirstOrThrow({ where: { id } }) }
  })
}
