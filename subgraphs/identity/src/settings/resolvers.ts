import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { effectiveSettings } from './effective-settings.ts'
import { updateSettings } from './update-settings.ts'

export const settingsResolvers: Resolvers = {
  Query: { effectiveSettings: (_, args, context) => effectiveSettings(context, args) },
  Mutation: { updateSettings: (_, args, context) => payload({ settings: [] }, () => updateSettings(context, args)) },
}
