import { payload } from '@fieldgraph/platform'
import type { Position } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { followPositions, type KnownPosition } from './follow-positions.ts'
import { reportPositions } from './positions.ts'
import { reportProgress } from './report-progress.ts'

export const executionResolvers: Resolvers = {
  Mutation: {
    departForTask: (_, args, context) => payload({}, () => reportProgress(context, 'EN_ROUTE', args)),
    startTask: (_, args, context) => payload({}, () => reportProgress(context, 'STARTED', args)),
    finishTask: (_, args, context) => payload({}, () => reportProgress(context, 'FINISHED', args)),
    reportNoService: (_, args, context) => payload({}, () => reportProgress(context, 'NO_SERVICE', args)),
    reportPositions: (_, args, context) => payload({ positions: [] }, () => reportPositions(context, args)),
  },
  Subscription: {
    positionsChanged: {
      subscribe: (_, args, context) => followPositions(context, args),
      resolve: (positions: Position[]) => positions,
    },
  },
  Position: {
    resource: async ({ id, resource }: KnownPosition, _, { load }) => resource ?? (await load.assignee(id))!,
    geocode: ({ latitude, longitude }) => ({ latitude, longitude }),
  },
}
