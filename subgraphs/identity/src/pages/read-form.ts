import type { Context } from 'koa'

const MAX_FORM_BYTES = 16_384

/** A field that is absent reads as empty. */
export type Form = (name: string) => string

export async function readForm(context: Context): Promise<Form> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of context.req as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= MAX_FORM_BYTES) chunks.push(chunk)
  }
  const fields = new URLSearchParams(size > MAX_FORM_BYTES ? '' : Buffer.concat(chunks).toString())
  return (name) => fields.get(name) ?? ''
}
