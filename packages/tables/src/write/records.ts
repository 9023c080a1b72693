import { Decimal } from '@fieldgraph/pricing'
import { escapeXml } from '@fieldgraph/xml'
import { KEY, leavesOf, OWN_ID, type Fields, type Layout, type Leaf, type Shape } from '../shape.ts'
import { restoreCode } from '../values/postal-code.ts'
import { ID_PREFIX } from '../values/read-scalar.ts'
import { isPostalCode, looksAltered } from '../values/spreadsheet.ts'
import { writeCsv } from './csv.ts'
import type { Cells, Column, Table } from './table.ts'
import { writeXlsx } from './xlsx.ts'

/** There is at least one batch. A reference is a row with `id` and `externalId`. */
type Writer = (layout: Layout, batches: AsyncIterable<object[]>) => AsyncIterable<string | Uint8Array>

type Plain = Record<string, unknown>

const exported = ({ fields: { version: _, ...fields }, readOnly }: Layout): Fields => ({
  ...fields,
  [OWN_ID]: { kind: 'text' },
  ...readOnly,
})

/** As JSON holds it, and an import reads it back. */
function plain(value: unknown, shape: Shape): unknown {
  if (value === null || value === undefined) return null
  switch (shape.kind) {
    case 'list':
      return (value as unknown[]).map((entry) => plain(entry, shape.of))
    case 'object':
      return plainFields(value, shape.fields)
    case 'ref':
      return (value as Plain)[KEY] ?? `${ID_PREFIX}${(value as { id: string }).id}`
    case 'decimal':
      return typeof value === 'string' ? value : (value as Decimal).toFixed()
    case 'date':
    case 'instant':
      return value instanceof Date
        ? value
            .toISOString()
            .slice(0, shape.kind === 'date' ? 10 : undefined)
            .replace('.000Z', 'Z')
        : value
    default:
      return value
  }
}

const plainFields = (row: object, fields: Fields): Plain =>
  Object.fromEntries(Object.entries(fields).map(([name, shape]) => [name, plain((row as Plain)[name], shape)]))

function cellOf(value: unknown): string | null {
  if (value === null || value === undefined) return null
  if (typeof value === 'number') return new Decimal(value).toFixed()
  if (!Array.isArray(value)) return typeof value === 'object' ? JSON.stringify(value) : String(value)
  const isSimple = value.every((entry) => typeof entry === 'string' && /^[^|;,\s[{]([^|;,\n]*[^|;,\s])?$/.test(entry))
  return isSimple ? value.join('|') || null : JSON.stringify(value)
}

const TYPES: Partial<Record<Shape['kind'], Column['type']>> = {
  integer: 'NUMBER',
  number: 'NUMBER',
  decimal: 'NUMBER',
  date: 'DATE',
  boolean: 'BOOLEAN',
}

function tableOf(layout: Layout, batches: AsyncIterable<object[]>): Table {
  const fields = exported(layout)
  const leaves = leavesOf(fields)
  const cellsOf = (row: Plain): (string | null)[] =>
    leaves.map(({ path }) => cellOf(path.reduce<unknown>((value, step) => (value as Plain | null)?.[step], row)))
  async function* rows(): Table['batches'] {
    for await (const batch of batches) yield batch.map((row) => cellsOf(plainFields(row, fields)))
  }
  return {
    columns: leaves.map(({ path, shape }) => ({ name: path.join('.'), type: TYPES[shape.kind] ?? 'TEXT' })),
    batches: rows(),
  }
}

/** Sets an apostrophe before the texts that an import would take for a spreadsheet's work. */
function marked({ columns, batches }: Table, leaves: Leaf[]): Table {
  const countries = columns.map(({ name }) =>
    columns.findIndex((each) => each.name === name.replace(/\w+$/, 'country')),
  )
  function mark(cell: string | null, index: number, cells: Cells): string | null {
    const leaf = leaves[index]!
    if (cell === null || columns[index]!.type !== 'TEXT' || !looksAltered(cell, leaf)) return cell
    const isSound = isPostalCode(leaf) && /^\d+$/.test(cell) && restoreCode(cell, cells[countries[index]!]) === cell
    return isSound ? cell : `'${cell}`
  }
  async function* rows(): Table['batches'] {
    for await (const batch of batches) yield batch.map((cells) => cells.map(mark))
  }
  return { columns, batches: rows() }
}

async function* writeJsonLines(layout: Layout, batches: AsyncIterable<object[]>): AsyncGenerator<string> {
  const fields = exported(layout)
  for await (const batch of batches) yield batch.map((row) => `${JSON.stringify(plainFields(row, fields))}\n`).join('')
}

/** A parser would turn white space in an attribute into plain spaces. */
const attribute = (name: string, value: string): string =>
  ` ${name}="${escapeXml(value).replaceAll(/[\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`

async function* writeXml(layout: Layout, batches: AsyncIterable<object[]>): AsyncGenerator<string> {
  const { element, children = {} } = layout
  const lists = new Map(Object.entries(children).map(([name, { field, type }]) => [field, { name, type }]))
  const { columns, batches: rows } = tableOf(layout, batches)
  function rowOf(cells: (string | null)[]): string {
    let [attributes, inner] = ['', '']
    columns.forEach(({ name }, index) => {
      const [cell, list] = [cells[index] ?? null, lists.get(name)]
      if (cell === null || !list)
        return void (attributes +=
          cell === null && name !== OWN_ID ? '' : attribute(name === KEY ? 'id' : name, cell ?? ''))
      for (const entry of JSON.parse(cell) as Plain[]) {
        const given = Object.entries({ type: list.type, ...entry }).filter(([, value]) => value !== null)
        inner += `    <${list.name}${given.map(([key, value]) => attribute(key, cellOf(value) ?? '')).join('')}/>\n`
      }
    })
    return `  <${element}${attributes}${inner ? `>\n${inner}  </${element}>` : '/>'}\n`
  }
  let head = `<?xml version="1.0" encoding="UTF-8"?>\n<${element}s>\n`
  for await (const batch of rows) {
    yield head + batch.map(rowOf).join('')
    head = ''
  }
  yield `</${element}s>\n`
}

export const WRITERS = {
  csv: (layout, batches) => writeCsv(marked(tableOf(layout, batches), leavesOf(exported(layout)))),
  xlsx: (layout, batches) => writeXlsx(tableOf(layout, batches), `${layout.element}s`),
  jsonl: writeJsonLines,
  xml: writeXml,
} satisfies Record<string, Writer>
