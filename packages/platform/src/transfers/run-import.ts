import { setImmediate } from 'node:timers/promises'
import { FileFault, readRows, type OpenFile, type Reading, type Row } from '@fieldgraph/tables'
import type { Principal } from '../access/principal.ts'
import type { Dialogue } from '../business-rules/dialogue.ts'
import type { RecordChange } from '../changes/change.ts'
import { followUpsOf } from '../database/scope.ts'
import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import type { ImportOptions } from './import-options.ts'
import { blankResult, MAX_LISTED, type ImportError, type ImportResult, type ImportState } from './result.ts'
import { storeWithin, type Port } from './transfer.ts'
import { rowWriter } from './write-rows.ts'

const BATCH_ROWS = 1000
const TIME_LIMIT_MS = 3_600_000

export interface ImportRun {
  port: Port
  principal: Principal
  file: OpenFile
  options: ImportOptions
  signal?: AbortSignal
  onProgress?(state: ImportState): void
  /** The last step of a transaction that is going to commit. */
  onApplied(tx: Transaction, state: ImportState): Promise<void>
}

class RollBack extends Error {}

const byRow = (a: { row: number | null }, b: { row: number | null }): number => (a.row ?? 0) - (b.row ?? 0)

/** Throws again what is not the file's or the caller's fault. */
export function refusalFor(error: unknown, result = blankResult()): ImportState {
  if (!(error instanceof FileFault || error instanceof ApiError || error instanceof RollBack)) throw error
  const code = error instanceof FileFault ? error.code : error instanceof ApiError && String(error.extensions.code)
  const own: ImportError[] = code
    ? [{ row: (error as FileFault).row ?? null, column: null, code, message: error.message }]
    : []
  return {
    status: 'REFUSED',
    progress: 1,
    result: { ...result, createdCount: 0, changedCount: 0, changes: [], errors: [...own, ...result.errors] },
  }
}

/** `readAhead` begins on the next batch, for while the database stores the one before. */
function withReadAhead({ batches }: Reading): AsyncIterable<Row[]> & { readAhead(): void } {
  const iterator = batches[Symbol.asyncIterator]()
  let ahead: Promise<IteratorResult<Row[]>> | undefined
  function next(): Promise<IteratorResult<Row[]>> {
    const step = ahead ?? iterator.next()
    ahead = undefined
    return step
  }
  return {
    [Symbol.asyncIterator]: () => ({ next, return: async () => (await ahead?.catch(() => {}), iterator.return!()) }),
    readAhead: () => void (ahead || (ahead = setImmediate().then(() => iterator.next())).catch(() => {})),
  }
}

/** Imports a file in one transaction, a batch at a time. A dry run does the same, and rolls back. */
export async function runImport({
  port,
  principal: sender,
  file,
  options,
  signal,
  onProgress,
  onApplied,
}: ImportRun): Promise<ImportState> {
  const dialogue: Dialogue = { acknowledge: options.acknowledge ?? [], approvalCodes: [], notices: [] }
  const principal = { ...sender, dialogue }
  const { dryRun, keepValid } = options
  const [result, reading] = [blankResult(), readRows(file, BATCH_ROWS)]
  const complete = (): ImportResult => ({
    ...result,
    errors: result.errors.sort(byRow),
    changes: result.changes.sort(byRow),
    unknownColumns: [...reading.unknownColumns],
    notes: [
      ...file.notes,
      ...(result.errors.length === MAX_LISTED ? [`Only the first ${MAX_LISTED} errors are listed.`] : []),
    ],
  })

  function afterBatch(): void {
    signal?.throwIfAborted()
    for (const { message } of dialogue.notices.splice(0)) file.note(message)
    if (result.errors.length === MAX_LISTED && !keepValid && !dryRun) throw new RollBack()
    onProgress?.({
      status: 'RUNNING',
      progress: Math.min(0.99, reading.share()),
      result: { ...result, errors: [], changes: [] },
    })
  }

  try {
    return await port.storeFor(principal).write(
      port.lock,
      async (tx, recordChange, log) => {
        const batches = withReadAhead(reading)
        // Rows are recorded just before the statement that stores them.
        const record: RecordChange = (...change) => {
          batches.readAhead()
          recordChange(...change)
        }
        const sitting = {
          tx,
          record,
          changes: log.pending,
          note: file.note,
          logged: Promise.resolve(),
          context: port.contextFor(principal, storeWithin(tx, record)),
        }
        const writer = rowWriter({
          port,
          sitting,
          log,
          result,
          layout: file.layout,
          listsChanges: dryRun,
        })
        try {
          for await (const rows of batches) await writer.take(rows).then(afterBatch)
          await writer.end()
          for (const { message } of dialogue.notices.splice(0)) file.note(message)
        } finally {
          await sitting.logged
        }
        if (dryRun) followUpsOf(tx).length = 0
        if (dryRun || (result.refusedCount > 0 && !keepValid)) throw new RollBack()
        const state: ImportState = { status: 'APPLIED', progress: 1, result: complete() }
        await onApplied(tx, state)
        return state
      },
      TIME_LIMIT_MS,
    )
  } catch (error) {
    return error instanceof RollBack && dryRun
      ? { status: 'CHECKED', progress: 1, result: complete() }
      : refusalFor(error, complete())
  }
}
