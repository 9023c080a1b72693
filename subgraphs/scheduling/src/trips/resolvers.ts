import type { Resolvers } from '../generated/resolvers.ts'
import { breaksOf } from '../schedule/duty.ts'
import { endOf, startOf } from '../tasks/times.ts'
import { findTrips } from './find-trips.ts'

export const tripResolvers: Resolvers = {
  Query: { trips: (_, args, context) => findTrips(context, args) },
  Trip: {
    resource: async ({ resourceId }, _, { load }) => (await load.assignee(resourceId))!,
    start: ({ departsAt }) => departsAt,
    end: ({ returnsAt }) => returnsAt,
    distanceKm: ({ distanceMetres }) => distanceMetres / 1000,
    travelMinutes: ({ travelSeconds }) => travelSeconds / 60,
    stops: ({ id, shownStops }, _, { load }) => shownStops ?? load.stops(id),
    breaks: (trip) => breaksOf(trip).map(({ from, to }) => ({ from: new Date(from), to: new Date(to) })),
  },
  Stop: {
    task: (stop) => stop,
    start: (stop) => new Date(startOf(stop)),
    end: (stop) => new Date(endOf(stop)),
    distanceKm: ({ travelMetres }) => travelMetres / 1000,
    travelMinutes: ({ travelSeconds }) => travelSeconds / 60,
  },
}
