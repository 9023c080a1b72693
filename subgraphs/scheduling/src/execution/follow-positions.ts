import { field, followTopic, parseArguments, sameTurn, sharedRights } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Position, Resource, Tx } from '../database.ts'
import { topicOf } from './positions.ts'

export type KnownPosition = Position & { resource?: Resource }

/** One signal wakes all boards, and those that are equally far share the read. */
const shared = sameTurn<KnownPosition[]>()

async function readPositions(tx: Tx, seen: number): Promise<KnownPosition[]> {
  const fresh = await tx.position.findMany({ where: { sequence: { gt: seen } }, orderBy: { sequence: 'asc' } })
  if (fresh.length === 0) return []
  const found = await tx.resource.findMany({ where: { id: { in: fresh.map(({ id }) => id) } } })
  const resources = new Map(found.map((resource) => [resource.id, resource]))
  return fresh.map((position) => ({ ...position, resource: resources.get(position.id) }))
}

export function followPositions(context: Context, args: object): AsyncIterable<KnownPosition[]> {
  const { territory } = parseArguments(z.object({ territory: field.label().nullish() }), args)
  const { key } = sharedRights(context.principal)
  let seen = 0
  return followTopic(context.services, topicOf(context), async () => {
    const fresh = await shared(`${seen} ${key}`, () => context.store.read((tx) => readPositions(tx, seen)))
    const positions = fresh.filter(
      ({ resource }) => resource && (!territory || resource.territories.includes(territory)),
    )
    return { events: positions.length > 0 ? [positions] : [], advance: () => (seen = fresh.at(-1)?.sequence ?? seen) }
  })
}
