import { payload } from '@fieldgraph/platform'
import { writeSchedule } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { changeShift } from './change-shift.ts'
import { loadWorkSettings, updateWorkSettings } from './settings.ts'

export const workResolvers: Resolvers = {
  Query: { workSettings: (_, __, { store }) => store.read((tx) => loadWorkSettings(tx, 'company')) },
  Mutation: {
    updateWorkSettings: (_, args, context) =>
      payload({}, () => writeSchedule(context, (writer) => updateWorkSettings(writer, args))),
    openShift: (_, args, context) =>
      payload({}, () => writeSchedule(context, (writer) => changeShift(writer, args, 'open'))),
    closeShift: (_, args, context) =>
      payload({}, () => writeSchedule(context, (writer) => changeShift(writer, args, 'close'))),
  },
  Resource: { workShifts: ({ id }, _, { load }) => load.workShifts(id) },
  Task: { lockedBecause: async ({ id }, _, { load }) => (await load.lock(id))?.reason ?? null },
}
