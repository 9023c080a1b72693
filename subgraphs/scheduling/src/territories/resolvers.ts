import { companyTimeZone, field, outOfReach, parseInput, payload, refuseIfAny } from '@fieldgraph/platform'
import { z } from 'zod'
import { writeSchedule, type Territory, type Writer } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { mendTrips } from '../schedule/mend-trips.ts'
import { reachesTerritory } from '../tasks/reach.ts'

async function updateTerritory(writer: Writer, args: object): Promise<{ territory: Territory }> {
  const { name, timeZone = null } = parseInput(
    z.object({ input: z.object({ name: field.label(), timeZone: field.timeZone.nullish() }) }),
    args,
  ).input
  const { tx, record, actor } = writer
  refuseIfAny(reachesTerritory(actor.view, name) ? [] : [outOfReach(['input', 'name'], `The territory ${name}`)])
  const where = { companyId_name: { companyId: actor.companyId, name } }
  const before = await tx.territory.findUnique({ where })
  const territory = await tx.territory.upsert({ where, create: { name, timeZone }, update: { timeZone } })
  record('Territory', before ? { id: actor.companyId, ...before } : undefined, { id: actor.companyId, ...territory })
  await mendTrips(writer, { tasks: { some: { territory: name } } })
  return { territory }
}

export const territoryResolvers: Resolvers = {
  Query: { territories: (_, __, { store }) => store.read((tx) => tx.territory.findMany({ orderBy: { name: 'asc' } })) },
  Mutation: {
    updateTerritory: (_, args, context) =>
      payload({}, () => writeSchedule(context, (writer) => updateTerritory(writer, args))),
  },
  Territory: { timeZone: ({ timeZone }, _, { store }) => timeZone ?? store.read(companyTimeZone) },
}
