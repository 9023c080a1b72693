import type { Resolvers } from '../generated/resolvers.ts'
import { followRoster } from './follow-roster.ts'
import { followSchedule, scheduleCursor, type ScheduleChange } from './follow-schedule.ts'

export const liveResolvers: Resolvers = {
  Query: { scheduleCursor: (_, __, context) => scheduleCursor(context) },
  Subscription: {
    scheduleChanged: {
      subscribe: (_, args, context) => followSchedule(context, args),
      resolve: (change: ScheduleChange) => change,
    },
    rosterChanged: {
      subscribe: (_, args, context) => followRoster(context, args),
      resolve: (change: { cursor: string }) => change,
    },
  },
}
