import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findTrips } from './find-trips.ts'
import { scheduleTask } from './schedule-task.ts'

export const tripResolvers: Resolvers = {
  Query: { trips: (_, args, context) => findTrips(context, args) },
  Mutation: { scheduleTask: (_, args, context) => payload({}, () => scheduleTask(context, args)) },
  Trip: {
    resource: async ({ resourceId }, _, { load }) => (await load.assignee(resourceId))!,
    start: ({ departsAt }) => departsAt,
    end: ({ returnsAt }) => returnsAt,
    distanceKm: ({ distanceMetres }) => distanceMetres / 1000,
    travelMinutes: ({ travelSeconds }) => travelSeconds / 60,
    stops: ({ id }, _, { load }) => load.stops(id),
  },
  Stop: {
    task: (stop) => stop,
    start: ({ scheduled }) => scheduled,
    end: ({ scheduledEnd }) => scheduledEnd,
    distanceKm: ({ travelMetres }) => travelMetres / 1000,
    travelMinutes: ({ travelSeconds }) => travelSeconds / 60,
  },
}
