import { payload, showFile } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { changeFiles } from './change-files.ts'

const owner = {
  files: async ({ id }: { id: string }, _: unknown, { load, services }: Context) =>
    (await load.files(id)).map((file) => showFile(services, file)),
}

export const fileResolvers: Resolvers = {
  Mutation: {
    attachFile: (_, args, context) => payload({ files: [] }, () => changeFiles(context, args, 'attach')),
    deleteFile: (_, args, context) => payload({ files: [] }, () => changeFiles(context, args, 'delete')),
  },
  Account: owner,
  Site: owner,
  Item: owner,
  Document: owner,
}
