import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { cancelTask, pinTask, unscheduleTask } from './change-stop.ts'
import { NOT_DISPATCHED } from './dispatch.ts'
import { moveTask } from './move-task.ts'
import { reorderTrip } from './reorder-trip.ts'
import { scheduleTask } from './schedule-task.ts'

export const dispatchResolvers: Resolvers = {
  Mutation: {
    scheduleTask: (_, args, context) => payload(NOT_DISPATCHED, () => scheduleTask(context, args)),
    moveTask: (_, args, context) => payload(NOT_DISPATCHED, () => moveTask(context, args)),
    reorderTrip: (_, args, context) => payload(NOT_DISPATCHED, () => reorderTrip(context, args)),
    pinTask: (_, args, context) => payload(NOT_DISPATCHED, () => pinTask(context, args)),
    unscheduleTask: (_, args, context) => payload(NOT_DISPATCHED, () => unscheduleTask(context, args)),
    cancelTask: (_, args, context) => payload(NOT_DISPATCHED, () => cancelTask(context, args)),
  },
}
