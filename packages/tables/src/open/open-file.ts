import { stat } from 'node:fs/promises'
import { FileFault } from '../fault.ts'
import type { Note, ReadOptions } from '../options.ts'
import { readCsv } from '../read/csv.ts'
import { readJson } from '../read/json.ts'
import { readWorkbook } from '../read/xlsx.ts'
import { readXml } from '../read/xml.ts'
import { createBinder, type Binder } from '../rows/binder.ts'
import type { Layout, RawRecord } from '../shape.ts'
import { decoded, findEncoding } from './decode.ts'
import { unpack } from './unpack.ts'

/** What a format's reader is given. */
export interface Source {
  layout: Layout
  binder: Binder
  options: ReadOptions
  note: Note
}

/** A format's reader, once it has found its rows. */
export interface Records {
  /** Can be read more than once. */
  read(onShare: (share: number) => void): AsyncIterable<RawRecord[]>
  /** A point is the decimal mark, unless the values show otherwise. */
  prefersPoint: boolean
}

export interface OpenFile extends Source, Records {
  format: 'csv' | 'xlsx' | 'json' | 'xml'
  /** Unpacked, in bytes. */
  size: number
  notes: Set<string>
  close(): void
}

/** The text of a file, from its start. */
export type Text = (onShare?: (share: number) => void) => AsyncIterable<string>

const HEAD_LENGTH = 200_000

async function headOf(text: Text): Promise<string> {
  let head = ''
  for await (const piece of text()) if ((head += piece).length > HEAD_LENGTH) break
  return head
}

function formatOf(head: string, { format }: ReadOptions): 'csv' | 'json' | 'xml' {
  if (format === 'xlsx')
    throw new FileFault('UNSUPPORTED_FORMAT', 'The file is no XLSX workbook. Leave out the option format.')
  if (format) return format === 'xml' ? 'xml' : format.startsWith('json') ? 'json' : 'csv'
  // The JSON reader says best what is wrong with a comment or a code fence before the data.
  const start = head.replace(/^(\s*(\/\/|#|```).*\n)+/, '')
  return /^\s*<[?!\p{L}]/u.test(start) ? 'xml' : /^\s*(\{|\[\s*[[{\]])/.test(start) ? 'json' : 'csv'
}

/** Unpacks a file, and finds its format, its encoding and its header. It writes beside the file. */
export async function openFile(given: string, layout: Layout, options: ReadOptions): Promise<OpenFile> {
  const notes = new Set<string>()
  const source: Source = {
    layout,
    options,
    binder: createBinder(layout, options),
    note: (text) => void notes.add(text),
  }
  const { path, workbook } = await unpack(given, options.entry)
  if (workbook) {
    const records = await readWorkbook(workbook, source).catch((error: unknown) => {
      workbook.close()
      throw error
    })
    const size = [...workbook.sizes.values()].reduce((sum, each) => sum + each)
    return { ...source, ...records, format: 'xlsx', size, notes, close: workbook.close }
  }

  const [{ size }, encoding] = [await stat(path), await findEncoding(path, options, source.note)]
  const text: Text = (onShare) => decoded(path, encoding, (count) => onShare?.(count / size))
  const head = await headOf(text)
  if (head.trim() === '') throw new FileFault('EMPTY_FILE', 'The file is empty.')
  if (/^--.*\r\ncontent-disposition: form-data/i.test(head))
    throw new FileFault(
      'UNSUPPORTED_FORMAT',
      'The body is a form. Send the file itself, as curl does with --data-binary @FILE.',
    )
  const format = formatOf(head, options)
  const records = { csv: readCsv, json: readJson, xml: readXml }[format](text, head, source)
  return { ...source, ...records, format, size, notes, close() {} }
}
