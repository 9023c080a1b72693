import { field, parseInput, ref, refuse } from '@fieldgraph/platform'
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

const MAX_PIXELS = 4_000_000
const INTERLACED_AT = 28

/** Decodes and encodes it anew, so that what is stored can always be drawn. */
async function cleanPng(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const { PNG } = await import('pngjs')
  const bytes = Buffer.from(base64.replace(/^data:image\/png;base64,/, ''), 'base64')
  try {
    // Its size is checked first, and the decoder bounds what it inflates only where the image is not interlaced.
    const pixels = bytes.readUInt32BE(16) * bytes.readUInt32BE(20)
    if (pixels === 0 || pixels > MAX_PIXELS || bytes[INTERLACED_AT] !== 0) throw new RangeError('Unfit')
    return new Uint8Array(PNG.sync.write(PNG.sync.read(bytes)))
  } catch {
    return refuse(
      'INVALID_IMAGE',
      ['image'],
      'image must be a PNG in base64, not interlaced, of at most four million pixels.',
    )
  }
}

export async function signDocument(context: Context, args: MutationSignDocumentArgs): Promise<{ document: Document }> {
  const { name, ...input } = parseInput(schema, args)
  const image = await cleanPng(input.image)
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
