import { parseArguments, queryByRef, upsertPayload } from '@fieldgraph/platform'
import { dayRange } from '../calendars/day-range.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { endPointOf, startPointOf } from '../places/geocode.ts'
import { findResources } from './find-resources.ts'
import { upsertResources } from './upsert-resources.ts'

export const resourceResolvers: Resolvers = {
  Query: {
    resource: (_, args, { store }) => store.read((tx) => queryByRef(tx.resource, args)),
    resources: (_, args, context) => findResources(context, args),
  },
  Mutation: {
    upsertResources: (_, args, context) => upsertPayload('resources', () => upsertResources(context, args)),
  },
  Resource: {
    __resolveReference: ({ id }, { load }) => load.resource(id),
    start: startPointOf,
    end: endPointOf,
    position: ({ id }, _, { load }) => load.position(id),
    async shifts({ id }, args, { load }) {
      const { from, to } = parseArguments(dayRange, args)
      const shifts = await load.shifts([from, to, id].join())
      return shifts.map(({ date, standby, ...span }) => ({
        date,
        standby,
        from: new Date(span.from),
        to: new Date(span.to),
      }))
    },
  },
}
