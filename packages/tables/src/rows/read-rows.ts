import { FileFault, LIMITS } from '../fault.ts'
import type { OpenFile } from '../open/open-file.ts'
import { createRowReader, type Row } from './row-reader.ts'

export interface Reading {
  batches: AsyncIterable<Row[]>
  /** From 0 to 1. */
  share(): number
  unknownColumns: Set<string>
}

/** A file is read once, unless a value such as 03/04/2027 needs the evidence of all the others. */
export function readRows(file: OpenFile, batchSize: number): Reading {
  const { read, conventions, unknownColumns } = createRowReader(file)
  let share = 0

  async function survey(): Promise<void> {
    for await (const records of file.read(() => {})) records.forEach(read)
    conventions.survey = 'done'
  }

  async function* batches(): AsyncGenerator<Row[]> {
    const waiting: Row[] = []
    let [count, batchStart] = [0, 0]
    for await (const records of file.read((now) => (share = now))) {
      if ((count += records.length) > LIMITS.rows)
        throw new FileFault('LIMIT_EXCEEDED', `The file has more than the limit of ${LIMITS.rows} rows.`)
      let rows = records.map(read)
      if (conventions.survey === 'wanted') rows = await survey().then(() => records.map(read))
      for (const row of rows) waiting.push(row)
      // Large rows make smaller batches.
      while (
        waiting.length >= batchSize ||
        (waiting.length > 0 && (share - batchStart) * file.size > LIMITS.rowBytes)
      ) {
        batchStart = share
        yield waiting.splice(0, batchSize)
      }
    }
    if (waiting.length > 0) yield waiting
  }

  return { batches: batches(), share: () => share, unknownColumns }
}
