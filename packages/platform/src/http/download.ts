import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { limitRunning } from './limit-running.ts'

export const MEDIA_TYPES = {
  pdf: 'application/pdf',
  xml: 'application/xml',
  csv: 'text/csv; charset=utf-8',
  html: 'text/html; charset=utf-8',
  jsonl: 'application/jsonl',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
}

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>

/** Its content is made as it is read. */
export interface Download {
  name: string
  extension: keyof typeof MEDIA_TYPES
  content: Chunks
}

export const fileName = ({ name, extension }: Download): string =>
  `${name.replaceAll(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 50)}.${extension}`

/** An export holds a database connection for as long as its reader takes. */
export const whileExporting = limitRunning('exports', { company: 2, process: 6 })

export async function sendDownload(response: ServerResponse, download: Download, signal?: AbortSignal): Promise<void> {
  const source = Readable.from(download.content, { highWaterMark: 1 })[
    Symbol.asyncIterator
  ]() as AsyncIterableIterator<Uint8Array>
  // A fault in the first rows can still be told by the status.
  const first = await source.next()
  response.writeHead(200, {
    'content-type': MEDIA_TYPES[download.extension],
    'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(fileName(download))}`,
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    'x-content-type-options': 'nosniff',
  })
  response.write(first.value ?? '')
  await pipeline(source, response, { signal })
}
