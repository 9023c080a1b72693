import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { loadSettings } from './settings.ts'
import { updateSalesSettings } from './update-sales-settings.ts'

export const settingsResolvers: Resolvers = {
  Query: { salesSettings: (_, __, { store }) => store.read((tx) => loadSettings(tx, 'company')) },
  Mutation: { updateSalesSettings: (_, args, context) => payload({}, () => updateSalesSettings(context, args)) },
}
