import {
  field,
  fileInput,
  insertFile,
  once,
  parseInput,
  payload,
  requireRoomForFile,
  signedUrl,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { ServedContext } from '../context.ts'
import type { MutationCreateFileUploadArgs, Resolvers } from '../generated/resolvers.ts'

async function createFileUpload(
  { store, principal: actor, services }: ServedContext,
  args: MutationCreateFileUploadArgs,
): Promise<{ fileId: string; url: string }> {
  const { input } = parseInput(z.object({ input: fileInput, idempotencyKey: field.idempotencyKey }), args)
  const fileId = await store.write('files', (tx) =>
    once(tx, { actor, operation: 'createFileUpload', args }, () =>
      requireRoomForFile(tx, actor).then(() => insertFile(tx, actor, input)),
    ),
  )
  return { fileId, url: signedUrl(services, 'PUT', actor.companyId, fileId) }
}

export const fileResolvers: Resolvers = {
  Mutation: { createFileUpload: (_, args, context) => payload({}, () => createFileUpload(context, args)) },
}
