import { fileName, MEDIA_TYPES, type Download } from '@fieldgraph/platform'

export interface InlineFile {
  name: string
  contentType: string
  base64: string
}

export async function inline(download: Download): Promise<InlineFile> {
  const chunks: Buffer[] = []
  for await (const chunk of download.content) chunks.push(Buffer.from(chunk))
  return {
    name: fileName(download),
    contentType: MEDIA_TYPES[download.extension],
    base64: Buffer.concat(chunks).toString('base64'),
  }
}
