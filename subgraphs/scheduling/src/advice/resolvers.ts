import { payload } from '@fieldgraph/platform'
import { NOT_DISPATCHED } from '../dispatch/dispatch.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { appointmentSlots } from './appointment-slots.ts'
import { bookAppointment } from './book-appointment.ts'
import { explainTask } from './explain-task.ts'

export const adviceResolvers: Resolvers = {
  Query: {
    explainTask: (_, args, context) => explainTask(context, args),
    appointmentSlots: (_, args, context) => appointmentSlots(context, args),
  },
  Mutation: { bookAppointment: (_, args, context) => payload(NOT_DISPATCHED, () => bookAppointment(context, args)) },
}
