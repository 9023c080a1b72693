export const MEDIA_TYPES = {
  pdf: 'application/pdf',
  xml: 'application/xml',
  csv: 'text/csv; charset=utf-8',
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
}

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>

/** Its content is made as it is read. */
export interface Download {
  name: string
  extension: keyof typeof MEDIA_TYPES
  content: Chunks
}

export interface InlineFile {
  name: string
  contentType: string
  base64: string
}

export const fileName = ({ name, extension }: Download): string =>
  `${name.replaceAll(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 50)}.${extension}`

export async function inline(download: Download): Promise<InlineFile> {
  const chunks: Buffer[] = []
  for await (const chunk of download.content) chunks.push(Buffer.from(chunk))
  return {
    name: fileName(download),
    contentType: MEDIA_TYPES[download.extension],
    base64: Buffer.concat(chunks).toString('base64'),
  }
}
