import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { ApiError, hideFault, Refusal, refuse, requireScope } from '@fieldgraph/platform'
import type { Logger } from 'pino'
import type { Context } from '../context.ts'
import { renderDocument } from '../printing/render-document.ts'
import { exportReport, isReportFormat } from '../reports/run-report.ts'
import { fileName, MEDIA_TYPES, type Download } from './file.ts'

const STATUSES: Record<string, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 429,
  INTERNAL_SERVER_ERROR: 500,
}

/** An export holds a database connection for as long as its reader takes. */
const MAX_EXPORTS = { company: 2, process: 6 }
const exporting: string[] = []

async function send(response: ServerResponse, download: Download, signal?: AbortSignal): Promise<void> {
  const source = Readable.from(download.content)[Symbol.asyncIterator]() as AsyncIterableIterator<Uint8Array>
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

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

async function route(context: Context, { url = '', method }: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams } = new URL(url, 'http://localhost')
  const [, folder, name = '', extension = ''] = (method === 'GET' && /^\/(\w+)\/(.+)\.(\w+)$/.exec(pathname)) || []
  const { principal, store } = context
  if (folder === 'documents' && (extension === 'pdf' || extension === 'xml')) {
    requireScope(principal, ['documents:read'], 'A document')
    return send(
      response,
      await store.snapshot((tx) => renderDocument(tx, { id: name }, extension === 'pdf' ? 'PDF' : 'UBL')),
    )
  }
  if (folder !== 'reports' || !isReportFormat(extension))
    refuse('NOT_FOUND', [], 'Use GET /documents/ID.pdf or .xml, or GET /reports/KEY.csv, .xlsx, .html or .pdf.')
  requireScope(principal, ['reports:read'], 'A report')
  if (
    exporting.length >= MAX_EXPORTS.process ||
    exporting.filter((id) => id === principal.companyId).length >= MAX_EXPORTS.company
  )
    throw new ApiError('LIMIT_EXCEEDED', 'Other exports are running. Try again when they have ended.')
  exporting.push(principal.companyId)
  try {
    await exportReport(
      context,
      { report: decode(name), parameters: Object.fromEntries(searchParams) },
      extension,
      (download, signal) => send(response, download, signal),
    )
  } finally {
    exporting.splice(exporting.indexOf(principal.companyId), 1)
  }
}

export async function serveDownload(
  request: IncomingMessage,
  response: ServerResponse,
  logger: Logger,
  signIn: () => Promise<Context>,
): Promise<void> {
  response.setHeader('cache-control', 'no-store')
  try {
    await route(await signIn(), request, response)
  } catch (error) {
    // A file that breaks off must not look complete.
    if (response.headersSent || response.destroyed) return void response.destroy()
    const fault = error instanceof Refusal ? undefined : hideFault(error, logger)
    const errors = fault
      ? [{ code: String(fault.extensions.code), path: [], message: fault.message }]
      : (error as Refusal).userErrors
    const status = STATUSES[errors[0]!.code] ?? 422
    response
      .writeHead(status, {
        'content-type': 'application/json',
        ...(status === 401 && { 'www-authenticate': 'Bearer' }),
      })
      .end(JSON.stringify({ errors }))
  }
}
