import { showFile } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'

export const closingResolvers: Resolvers = {
  Task: {
    missing: async ({ id }, _, { load }) => (await load.missing(id))?.errors ?? [],
    closings: ({ id }, _, { load }) => load.closings(id),
  },
  TaskClosing: {
    async report({ reportFileId }, _, { load, services }) {
      const file = reportFileId && (await load.file(reportFileId))
      return file ? showFile(services, file) : null
    },
  },
}
