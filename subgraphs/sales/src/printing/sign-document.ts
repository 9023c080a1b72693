import { cleanPng, field, parseInput, ref, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Document } from '../database.ts'
import { findDocument } from '../documents/stored-drafts.ts'
import type { MutationSignDocumentArgs } from '../generated/resolvers.ts'
import { writeOnce } from '../write.ts'

const schema = z.object({
  document: ref,
  name: field.label(),
  image: z.string().max(700_000),
  idempotencyKey: field.idempotencyKey,
})

export async function signDocument(context: Context, args: MutationSignDocumentArgs): Promise<{ document: Document }> {
  const { name, ...input } = parseInput(schema, args)
  const image =
    (await cleanPng(Buffer.from(input.image.replace(/^data:image\/png;base64,/, ''), 'base64'))) ??
    refuse('INVALID_IMAGE', ['image'], 'image must be a PNG in base64, not interlaced, of at most four million pixels.')
  return writeOnce(
    context,
    { operation: 'signDocument', args },
    async ({ tx, record }) => {
      const { id, number } = await findDocument(tx, input.document)
      if (!number) refuse('NOT_ISSUED', ['document'], 'A draft can still change, so it cannot be signed.')
      if (await tx.documentSignature.count({ where: { documentId: id } }))
        refuse('ALREADY_SIGNED', ['document'], `${number} is signed already.`)
      const signature = { id, name, signedAt: new Date() }
      await tx.documentSignature.createMany({ data: { documentId: id, name, signedAt: signature.signedAt, image } })
      record('Signature', undefined, signature)
      return id
    },
    async (tx, id) => ({ document: await tx.document.findFirstOrThrow({ where: { id } }) }),
  )
}
