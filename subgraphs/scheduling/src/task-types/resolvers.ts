import { payload, upsertPayload } from '@fieldgraph/platform'
import { writeSetUp } from '../database.ts'
import { inOrder } from '../forms/widget.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { orderFromTask, proposeTaskLines, setTaskDetails } from './change-details.ts'
import { createAppointments } from './create-appointments.ts'
import type { Line } from './details.ts'
import { kindOf } from './ready-types.ts'
import { upsertTaskTypes } from './upsert-task-types.ts'

export const taskTypeResolvers: Resolvers = {
  Query: { taskTypes: async (_, __, { load }) => [...(await load.taskTypes()).values()] },
  Mutation: {
    async upsertTaskTypes(_, args, context) {
      const { types, userErrors } = await upsertPayload('types', () =>
        writeSetUp(context, (writer) => upsertTaskTypes(writer, args)),
      )
      return { types: types.map(kindOf), userErrors }
    },
    setTaskDetails: (_, args, context) => payload({}, () => setTaskDetails(context, args)),
    proposeTaskLines: (_, args, context) => payload({}, () => proposeTaskLines(context, args)),
    orderFromTask: (_, args, context) => payload({}, () => orderFromTask(context, args)),
    createAppointments: (_, args, context) => payload({ tasks: [] }, () => createAppointments(context, args)),
  },
  Task: {
    type: async ({ taskType }, _, { load }) => (await load.taskTypes()).get(taskType ?? '') ?? null,
    header: async ({ id }, _, { load }) => (await load.detail(id))?.header ?? {},
    lines: async ({ id }, _, { load }) => ((await load.detail(id))?.lines ?? []) as Line[],
    orderId: async ({ id }, _, { load }) => (await load.detail(id))?.orderId ?? null,
  },
  TaskType: { header: ({ header }) => inOrder(header), lineFields: ({ lineFields }) => inOrder(lineFields) },
}
