import { refuseIfAny, type Ref, type Download } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import type { DocumentFormat } from '../generated/resolvers.ts'
import { documentPdf } from './document-pdf.ts'
import { documentUbl } from './document-ubl.ts'
import { loadSheet, type Sheet } from './sheet.ts'
import { ublFaults } from './ubl-faults.ts'

export function renderSheet(sheet: Sheet, format: DocumentFormat): Download {
  const name = sheet.document.number ?? 'draft'
  if (format === 'PDF') return { name, extension: 'pdf', content: documentPdf(sheet) }
  refuseIfAny(ublFaults(sheet))
  return { name, extension: 'xml', content: [documentUbl(sheet)] }
}

/** The content needs no transaction. */
export async function renderDocument(tx: Tx, ref: Ref, format: DocumentFormat): Promise<Download> {
  return renderSheet(await loadSheet(tx, ref), format)
}
