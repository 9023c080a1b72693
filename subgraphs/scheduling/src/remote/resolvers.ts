import { payload } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { runRemoteWidget } from './run-remote-widget.ts'

export const remoteResolvers: Resolvers = {
  Mutation: {
    runRemoteWidget: (_, args, context) => payload({ attachments: [] }, () => runRemoteWidget(context, args)),
  },
}
