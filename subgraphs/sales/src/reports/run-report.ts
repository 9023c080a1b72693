import {
  collectErrors,
  field,
  findByRefs,
  isoDate,
  parseInput,
  quote,
  refuse,
  type Download,
} from '@fieldgraph/platform'
import { Decimal, format, round } from '@fieldgraph/pricing'
import { writeCsv, writeXlsx } from '@fieldgraph/tables'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { CustomField, SavedReport, Tx } from '../database.ts'
import { inline, type InlineFile } from '../downloads/file.ts'
import type { QueryRunReportArgs } from '../generated/resolvers.ts'
import { shown } from '../items/units.ts'
import { decimalsOf, formatAmount } from '../money/amounts.ts'
import { defineReport } from './define-report.ts'
import { writeHtml } from './formats/html.ts'
import { writePdf } from './formats/pdf.ts'
import { labelOf, type Row, type Table } from './formats/table.ts'
import { inTime, type Sitting } from './in-time.ts'
import { readValues, type Column, type Query, type Report } from './report.ts'
import { STANDARD_REPORTS } from './standard-reports.ts'

const WRITERS = {
  csv: writeCsv,
  html: writeHtml,
  pdf: writePdf,
  xlsx: ({ columns, batches }: Table) =>
    writeXlsx({ columns: columns.map((column) => ({ ...column, name: labelOf(column) })), batches }, 'Report'),
}
const MAX_INLINE_ROWS = 10_000

export const isReportFormat = (extension: string): extension is keyof typeof WRITERS =>
  Object.hasOwn(WRITERS, extension)

const fromSaved = (row: SavedReport, customFields: CustomField[]): Report =>
  defineReport(row.externalId ?? row.id, row, customFields, true)

export async function listReports(tx: Tx): Promise<Report[]> {
  const customFields = await tx.customField.findMany()
  return [
    ...STANDARD_REPORTS,
    ...(await tx.savedReport.findMany({ orderBy: { name: 'asc' } })).map((row) => fromSaved(row, customFields)),
  ]
}

/** A saved report comes first, so that a standard one of a later version never takes its key. */
async function findReport(tx: Tx, key: string): Promise<Report> {
  const find = await findByRefs(tx.savedReport, [{ id: key, externalId: key }])
  const saved = find({ externalId: key }) ?? find({ id: key })
  if (saved) return fromSaved(saved, await tx.customField.findMany())
  return (
    STANDARD_REPORTS.find((report) => report.key === key) ??
    refuse('NOT_FOUND', ['report'], `There is no report with the key ${quote(key)}.`)
  )
}

function toCell(value: unknown, { type }: Column, currency: string): string | null {
  if (value === null) return null
  if (type === 'MONEY') return formatAmount(round(new Decimal(String(value)), decimalsOf(currency)), currency)
  if (type === 'NUMBER') return format(shown(new Decimal(String(value))))
  return value instanceof Date ? isoDate(value) : String(value)
}

/** Reads through a cursor, so that memory does not grow with the rows. */
async function* fetchRows(
  tx: Tx,
  { columns, sql }: Query,
  { currency, signal }: Sitting,
  maxRows: number,
): AsyncGenerator<Row[]> {
  await tx.$executeRaw`DECLARE report NO SCROLL CURSOR FOR ${sql}`
  for (let count = 0; ;) {
    signal.throwIfAborted()
    const rows = await tx.$queryRaw<object[]>`FETCH 500 FROM report`
    if ((count += rows.length) > maxRows)
      refuse(
        'TOO_MANY_ROWS',
        ['report'],
        `The report has more than ${maxRows} rows. Narrow it, or download it from /reports/.`,
      )
    yield rows.map((row) => Object.values(row).map((value, index) => toCell(value, columns[index]!, currency)))
    if (rows.length === 0) return
  }
}

const schema = z.object({ report: field.text(), parameters: field.withDefault(z.record(z.string(), z.unknown()), {}) })

function withTable<Result>(
  context: Context,
  args: object,
  maxRows: number,
  use: (table: Table, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const input = parseInput(schema, args)
  return inTime(context, async (tx, sitting) => {
    const report = await findReport(tx, input.report)
    const values = await collectErrors(['parameters'], async (fault) => readValues(report, input.parameters, fault))
    const query = await report.query(tx, values)
    const facts = [
      ...Object.entries(values).map(([name, value]) => `${name}: ${value}`),
      ...(query.columns.some(({ type }) => type === 'MONEY') ? [`amounts in ${sitting.currency}`] : []),
    ]
    return use(
      {
        title: report.name,
        subtitle: facts.join('   ·   '),
        columns: query.columns,
        batches: fetchRows(tx, query, sitting, maxRows),
      },
      sitting.signal,
    )
  })
}

const fileOf = (table: Table, extension: keyof typeof WRITERS): Download => ({
  name: table.title,
  extension,
  content: WRITERS[extension](table),
})

export function exportReport(
  context: Context,
  args: object,
  extension: keyof typeof WRITERS,
  send: (download: Download, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  return withTable(context, args, Infinity, (table, signal) => send(fileOf(table, extension), signal))
}

export function runReport(
  context: Context,
  args: QueryRunReportArgs,
): Promise<{ columns: Column[]; rows: Row[]; file?: InlineFile }> {
  const extension = args.format?.toLowerCase() ?? ''
  return withTable(context, args, MAX_INLINE_ROWS, async (table) => {
    const result = { columns: table.columns, rows: [] as Row[] }
    if (isReportFormat(extension)) return { ...result, file: await inline(fileOf(table, extension)) }
    for await (const batch of table.batches) result.rows.push(...batch)
    return result
  })
}
