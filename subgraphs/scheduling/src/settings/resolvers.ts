import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { loadSettings } from './settings.ts'
import { updatePlanningSettings } from './update-planning-settings.ts'

export const settingsResolvers: Resolvers = {
  Query: { planningSettings: (_, __, { store }) => store.read(loadSettings) },
  Mutation: { updatePlanningSettings: (_, args, context) => payload({}, () => updatePlanningSettings(context, args)) },
}
