import { setImmediate } from 'node:timers/promises'
import { KEY, OWN_ID, type CellFault, type Layout, type Row } from '@fieldgraph/tables'
import type { WriteLog } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import type { UserError } from '../errors/user-error.ts'
import { quote } from '../input/parse.ts'
import { MAX_UPSERT_ROWS } from '../upsert/run-upsert.ts'
import { MAX_LISTED, type ImportResult } from './result.ts'
import type { ImportSitting, Input, Port } from './transfer.ts'

/** Marks a row of an export that tells of a deletion. */
const DELETED = 'deleted'

export interface RowWriter {
  take(rows: Row[]): Promise<void>
  end(): Promise<void>
}

interface Parts {
  port: Port
  sitting: ImportSitting<Transaction, unknown>
  log: WriteLog
  layout: Layout
  result: ImportResult
  listsChanges: boolean
}

const placed = (row: Row, errors: UserError[]): CellFault[] =>
  errors.map(({ code, path, message }) => ({ code, column: row.columnOf(path), message }))

/** Hands a file's rows to its transfer, and counts in `result` what becomes of them. */
export function rowWriter({ port, sitting, log, layout, result, listsChanges }: Parts): RowWriter {
  const firstRows = new Map<string, number>()
  const waiting: Row[] = []
  const keyOf = port.keyOf ?? ((input: Input) => (input[KEY] ?? input.id) as string | undefined)

  function refuse({ number: row }: Row, faults: CellFault[]): void {
    result.refusedCount++
    for (const fault of faults) if (result.errors.length < MAX_LISTED) result.errors.push({ row, ...fault })
  }

  function keyFaults({ input, number, columnOf }: Row): CellFault[] {
    const [key, column] = [keyOf(input), columnOf([KEY])]
    if (key === undefined) {
      const message = `${column ?? KEY} is required: by it, a later import finds the row again.`
      return KEY in layout.fields ? [{ code: 'REQUIRED', column, message }] : []
    }
    const first = firstRows.get(key)
    if (first !== undefined) return [{ code: 'DUPLICATE', column, message: `${quote(key)} is also in row ${first}.` }]
    // A copy, since a slice of a text keeps all of it in memory.
    firstRows.set(Buffer.from(key).toString(), number)
    return []
  }

  function passOver(reason: string): false {
    result.unchangedCount++
    sitting.note(reason)
    return false
  }

  function admits(row: Row): boolean {
    const { input } = row
    result.rowCount++
    if (input[OWN_ID]) input.id = input[OWN_ID]
    if (input[KEY] === null) input[KEY] = undefined
    if (input[DELETED] === true)
      return passOver('Rows that are marked as deleted were passed over. An import deletes nothing.')
    const conflicts = placed(row, port.gather?.(sitting, input, row.unread) ?? [])
    const faults = [...(row.faults.length > 0 ? row.faults : keyFaults(row)), ...conflicts]
    if (port.skipsRepeats && faults[0]?.code === 'DUPLICATE')
      return passOver('Of rows that name the same thing, the first was taken.')
    if (faults.length > 0) refuse(row, faults)
    return faults.length === 0
  }

  async function write(rows: Row[]): Promise<void> {
    if (rows.length === 0) return
    const outcomes = await port.write(
      sitting,
      rows.map(({ input }) => input),
    )
    await sitting.logged
    ;(sitting.logged = log.flush()).catch(() => {})
    // Lets the statement go out.
    await setImmediate()
    outcomes.forEach((outcome, index) => {
      const row = rows[index]!
      if (outcome.action === 'REFUSED') return refuse(row, placed(row, outcome.errors))
      const { action, fields = [] } = outcome
      result[action === 'CREATED' ? 'createdCount' : action === 'CHANGED' ? 'changedCount' : 'unchangedCount']++
      if (listsChanges && action !== 'UNCHANGED' && result.changes.length < MAX_LISTED)
        result.changes.push({ row: row.number, key: keyOf(row.input) ?? null, action, fields })
    })
  }

  return {
    async take(rows) {
      const now: Row[] = []
      for (const row of rows) if (admits(row)) (port.waits?.(row.input) ? waiting : now).push(row)
      await write(now)
      if (waiting.length >= MAX_UPSERT_ROWS) await write(waiting.splice(0, MAX_UPSERT_ROWS))
    },
    async end() {
      await write(waiting.splice(0))
      await sitting.logged
      if (result.createdCount + result.changedCount > 0) await port.finish?.(sitting)
    },
  }
}
