import { randomInt } from 'node:crypto'
import {
  companyTimeZone,
  dateAt,
  daysBetween,
  field,
  newId,
  once,
  outOfReach,
  Refusal,
  type View,
  parseInput,
  queueJob,
  quote,
  refuseIfAny,
  reject,
  userError,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { PlanRun, Tx } from '../database.ts'
import type { MutationPlanTasksArgs } from '../generated/resolvers.ts'
import { reachesTerritory } from '../tasks/reach.ts'

export const PLAN_JOB = 'plan'
const MAX_DAYS = 92

const input = z
  .object({
    territory: field.label().nullish(),
    from: field.date,
    to: field.date,
    seconds: field.withDefault(z.number().min(0).max(3600), 10),
    seed: z.int().nullish(),
  })
  .superRefine(field.inOrder)
  .superRefine(({ from, to }, context) => {
    if (daysBetween(from, to) >= MAX_DAYS)
      reject(context, 'OUT_OF_RANGE', `must leave at most ${MAX_DAYS} days to plan`, ['to'])
  })

/** Empty for all. A user who reaches only some territories plans those. */
function territoriesOf(view: View | undefined, territory: string | null | undefined): string[] {
  const territories = territory ? [territory] : view?.tasks === 'TERRITORIES' ? view.territories : []
  const isAllowed =
    territories.length > 0 ? territories.every((each) => reachesTerritory(view, each)) : !view || view.tasks === 'ALL'
  if (!isAllowed)
    throw new Refusal([
      outOfReach(['input', 'territory'], territory ? `The territory ${territory}` : 'Every territory'),
    ])
  return territories
}

async function objections(tx: Tx, { territory, to }: z.output<typeof input>): Promise<UserError[]> {
  const errors: UserError[] = []
  if (to < dateAt(new Date(), await companyTimeZone(tx)))
    errors.push(userError('IN_THE_PAST', ['input', 'to'], `${to} is over.`))
  const isKnown =
    !territory ||
    (await tx.resource.findFirst({ where: { territories: { has: territory } } })) ||
    (await tx.task.findFirst({ where: { territory } }))
  if (!isKnown)
    errors.push(
      userError('NOT_FOUND', ['input', 'territory'], `No task or resource has the territory ${quote(territory)}.`),
    )
  return errors
}

export function planTasks({ store, principal }: Context, args: MutationPlanTasksArgs): Promise<{ planRun: PlanRun }> {
  const request = parseInput(z.object({ input, idempotencyKey: field.idempotencyKey }), args).input
  const territories = territoriesOf(principal.view, request.territory)
  return store.write('plan runs', async (tx, record) => {
    const id = await once(tx, { actor: principal, operation: 'planTasks', args }, async () => {
      refuseIfAny(await objections(tx, request))
      const { from, to, seconds, seed } = request
      const run = await tx.planRun.create({
        data: {
          id: newId(),
          status: 'QUEUED',
          territories,
          fromDate: new Date(from),
          toDate: new Date(to),
          seconds,
          seed: seed ?? randomInt(2 ** 31),
          createdAt: new Date(),
        },
      })
      record('PlanRun', undefined, run)
      // A company's runs go one after the other, so that each starts from the plan that the last one left.
      await queueJob(tx, { name: PLAN_JOB, queue: `plan ${principal.companyId}`, actor: principal, id: run.id })
      return run.id
    })
    return { planRun: await tx.planRun.findFirstOrThrow({ where: { id } }) }
  })
}
