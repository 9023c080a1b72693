import {
  beyondView,
  field,
  findByRefs,
  notFound,
  parseInput,
  ref,
  refuseIfAny,
  saveRows,
  sendSignal,
  userError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Position } from '../database.ts'

/** A later position wins, so one from a clock that is far ahead would hide all that follow. */
const MAX_AHEAD_MS = 5 * 60_000

const schema = z.object({
  positions: z
    .array(
      z.object({
        resource: ref,
        geocode: field.geocode,
        at: field.instant.nullish(),
        speedKmh: z.number().min(0).max(2000).nullish(),
        heading: z.number().min(0).max(360).nullish(),
      }),
    )
    .max(1000),
})

export const topicOf = ({ principal }: Context): string => `positions ${principal.companyId}`

/** Only the latest position of a resource is kept, and positions stay out of the change log, which they would flood. */
export function reportPositions(context: Context, args: object): Promise<{ positions: Position[] }> {
  const { positions } = parseInput(schema, args)
  const now = new Date()
  return context.store.write('positions', async (tx) => {
    const find = await findByRefs(
      tx.resource,
      positions.map(({ resource }) => resource),
    )
    refuseIfAny(
      positions.flatMap(({ resource, at }, index) => [
        ...(find(resource) ? [] : [notFound('resource', resource, ['positions', index, 'resource'])]),
        ...(at && +at > +now + MAX_AHEAD_MS
          ? [userError('OUT_OF_RANGE', ['positions', index, 'at'], 'at lies in the future.')]
          : []),
      ]),
    )
    const stored = await tx.position.findMany({
      where: { id: { in: positions.map(({ resource }) => find(resource)!.id) } },
    })
    const latest = new Map(stored.map((position) => [position.id, position]))
    const sequence =
      ((await beyondView(tx, () => tx.position.aggregate({ _max: { sequence: true } })))._max.sequence ?? 0) + 1
    for (const { resource, geocode, at, speedKmh = null, heading = null } of positions) {
      const { companyId, id } = find(resource)!
      if ((at ?? now) >= (latest.get(id)?.at ?? 0))
        latest.set(id, { companyId, id, sequence, at: at ?? now, ...geocode, speedKmh, heading })
    }
    await saveRows(
      tx,
      'scheduling.position',
      [...latest.values()].filter((position) => position.sequence === sequence),
    )
    await sendSignal(tx, topicOf(context))
    return { positions: [...latest.values()] }
  })
}
