import { createBinder, createRowReader, FileFault, WRITERS, type Fields } from '@fieldgraph/tables'
import { requireScope } from '../access/principal.ts'
import { decodeCursor, encodeCursor, logBounds } from '../changes/cursor.ts'
import { companyTimeZone } from '../company/calendar.ts'
import { ApiError } from '../errors/api-error.ts'
import { sendDownload, whileExporting } from '../http/download.ts'
import { quote } from '../input/parse.ts'
import type { TransferCall } from './serve-import.ts'
import { storeWithin, type Input } from './transfer.ts'

const TIME_LIMIT_MS = 1_800_000

/** The parameters are read like the cells of a row, so `due.from=2027-03-01` is the start of that day. */
function readFilter(fields: Fields, query: URLSearchParams, timeZone: string): Input {
  const [layout, options] = [{ element: 'filter', fields }, { timeZone, codePage: 'utf-8', empty: 'KEEP' } as const]
  const entries = [...query].filter(([name]) => name !== 'since')
  const { read, unknownColumns, conventions } = createRowReader({
    layout,
    options,
    binder: createBinder(layout, options),
    note() {},
    format: 'json',
    prefersPoint: true,
  })
  conventions.survey = 'done'
  try {
    const { input, faults } = read({
      row: 0,
      names: entries.map(([name]) => name),
      values: entries.map(([, value]) => value),
    })
    const messages = [
      // A script's unset variable must not widen the export to everything.
      ...entries
        .filter(([, value]) => !value.trim())
        .map(([name]) => `The filter ${quote(name)} is empty. Give it a value, or leave it out.`),
      ...faults.map(({ message }) => message),
      ...[...unknownColumns].map(
        (name) => `There is no filter ${quote(name)}. There are: ${['since', ...Object.keys(fields)].join(', ')}.`,
      ),
    ]
    if (messages.length > 0) throw new ApiError('BAD_USER_INPUT', messages.join(' '))
    return input
  } catch (error) {
    throw error instanceof FileFault
      ? new ApiError('BAD_USER_INPUT', 'A filter is given twice. Separate the values of a list by commas.')
      : error
  }
}

/** Writers wait for a first batch. */
async function* neverEmpty(batches: AsyncIterable<object[]>): AsyncGenerator<object[]> {
  yield* batches
  yield []
}

/** The rows and the cursor are of one moment, so an export since that cursor misses nothing. */
export function serveExport(
  { kind, port, principal, query, response }: TransferCall,
  extension: keyof typeof WRITERS,
): Promise<void> {
  requireScope(principal, [port.exportScope], `Exporting ${kind}`)
  const log = { name: port.log, companyId: principal.companyId }
  return whileExporting(principal.companyId, () =>
    port.storeFor(principal).snapshot(async (tx) => {
      const bounds = await logBounds(tx, log.name)
      const since = query.has('since') ? decodeCursor(log, query.get('since')!, bounds, 'since') : undefined
      const filter = readFilter(port.filter(), query, await companyTimeZone(tx))
      const rows = port.read(
        {
          tx,
          context: port.contextFor(
            principal,
            storeWithin(tx, () => {}),
          ),
        },
        filter,
        since,
      )
      response.setHeader('fieldgraph-cursor', encodeCursor(log, bounds))
      const content = WRITERS[extension](await port.layout(tx), neverEmpty(rows))
      await sendDownload(response, { name: kind, extension, content }, AbortSignal.timeout(TIME_LIMIT_MS))
    }, TIME_LIMIT_MS),
  )
}
