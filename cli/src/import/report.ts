import type { ShownImport } from '@fieldgraph/platform'

const SHOWN = 50
const BAR_WIDTH = 30

function listed<Entry>(entries: Entry[], spell: (entry: Entry) => string): string[] {
  return [
    ...entries.slice(0, SHOWN).map(spell),
    ...(entries.length > SHOWN ? [`… and ${entries.length - SHOWN} more. --json lists them.`] : []),
  ]
}

function summaryOf({
  status,
  rowCount,
  createdCount,
  changedCount,
  unchangedCount,
  refusedCount,
}: ShownImport): string {
  const counts = `${createdCount} created, ${changedCount} changed, ${unchangedCount} unchanged, ${refusedCount} refused`
  if (status === 'APPLIED') return `Imported: ${counts}.`
  if (status === 'CHECKED') return `Dry run, nothing stored: ${counts}.`
  return refusedCount > 0
    ? `Nothing is stored: ${refusedCount} of ${rowCount} rows are refused. --keep-valid stores the others.`
    : 'Nothing is stored.'
}

/** A file's own text must not steer the terminal. */
export function describeImport(job: ShownImport): string {
  const lines = [
    ...listed(
      job.changes,
      ({ row, key, action, fields }) =>
        `Row ${row}: ${action === 'CREATED' ? 'creates' : 'changes'} ${key}${fields.length > 0 ? ` (${fields.join(', ')})` : ''}`,
    ),
    ...listed(
      job.errors,
      ({ row, column, message }) =>
        `${row === null ? '' : `Row ${row}${column ? `, column ${column}` : ''}: `}${message}`,
    ),
    ...(job.unknownColumns.length > 0 ? [`Unknown columns, passed over: ${job.unknownColumns.join(', ')}.`] : []),
    ...job.notes,
    summaryOf(job),
  ]
  return lines.map((line) => `${line.replaceAll(/\p{Cc}/gu, ' ')}\n`).join('')
}

/** Draws on a terminal alone. Without a label, it clears the line. */
export function showProgress(label?: string, share = 0): void {
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${label ? `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${label}` : ''}`)
}
