import type { IncomingMessage, ServerResponse } from 'node:http'
import { refuse, requireScope, sendDownload, whileExporting } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { renderDocument } from '../printing/render-document.ts'
import { exportReport, isReportFormat } from '../reports/run-report.ts'

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export async function serveDownload(
  context: Context,
  { url = '', method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = new URL(url, 'http://localhost')
  const [, folder, name = '', extension = ''] = (method === 'GET' && /^\/(\w+)\/(.+)\.(\w+)$/.exec(pathname)) || []
  const { principal, store } = context
  if (folder === 'documents' && (extension === 'pdf' || extension === 'xml')) {
    requireScope(principal, ['documents:read'], 'A document')
    return sendDownload(
      response,
      await store.snapshot((tx) => renderDocument(tx, { id: name }, extension === 'pdf' ? 'PDF' : 'UBL')),
    )
  }
  if (folder !== 'reports' || !isReportFormat(extension))
    refuse('NOT_FOUND', [], 'Use GET /documents/ID.pdf or .xml, or GET /reports/KEY.csv, .xlsx, .html or .pdf.')
  requireScope(principal, ['reports:read'], 'A report')
  const args = { report: decode(name), parameters: Object.fromEntries(searchParams) }
  await whileExporting(principal.companyId, () =>
    exportReport(context, args, extension, (download, signal) => sendDownload(response, download, signal)),
  )
}
