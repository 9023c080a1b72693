import { parseInput, payload, ref } from '@fieldgraph/platform'
import { z } from 'zod'
import { inline } from '../downloads/file.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { mailDocument } from './mail-document.ts'
import { renderDocument } from './render-document.ts'
import { signDocument } from './sign-document.ts'

export const printResolvers: Resolvers = {
  Query: {
    documentFile: (_, args, { store }) =>
      payload({}, async () => {
        const { document } = parseInput(z.object({ document: ref }), args)
        return { file: await inline(await store.snapshot((tx) => renderDocument(tx, document, args.format ?? 'PDF'))) }
      }),
  },
  Mutation: {
    signDocument: (_, args, context) => payload({}, () => signDocument(context, args)),
    mailDocument: (_, args, context) => payload({ sentTo: [] }, () => mailDocument(context, args)),
  },
  Document: { signature: ({ id }, _, { load }) => load.signature(id) },
}
