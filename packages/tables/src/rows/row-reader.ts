import { FileFault, shown, ValueFault } from '../fault.ts'
import type { OpenFile } from '../open/open-file.ts'
import { folded, KEY, OWN_ID, type Layout, type Leaf, type Raw, type RawRecord } from '../shape.ts'
import { createConventions, type Conventions } from '../values/conventions.ts'
import { restoreCode } from '../values/postal-code.ts'
import { mayBeAltered, readValue, type ValueContext } from '../values/read-value.ts'
import { isPostalCode } from '../values/spreadsheet.ts'
import { instantFinder } from '../values/zone.ts'

export interface CellFault {
  code: string
  /** As the file names it. */
  column: string | null
  message: string
}

type Input = Record<string, unknown>

export interface Row {
  number: number
  /** As the API takes it. */
  input: Input
  faults: CellFault[]
  /** The fields whose cells have those faults. */
  unread: string[]
  /** The column that a path of the input came from. */
  columnOf(path: string[]): string | null
}

export interface RowReader {
  read(record: RawRecord): Row
  conventions: Conventions
  unknownColumns: Set<string>
}

interface Plan {
  columns: (Leaf & { index: number; name: string; keeps: boolean })[]
  postalCode: { index: number } | undefined
  unnamed: number[]
  context: ValueContext
  columnOf: Row['columnOf']
}

const MAX_UNKNOWN = 100

function put(input: Input, [first, second]: string[], value: unknown): void {
  if (second === undefined) input[first!] = value
  else ((input[first!] ??= {}) as Input)[second] = value
}

const get = (input: Input, [first, second]: string[]): unknown =>
  second === undefined ? input[first!] : (input[first!] as Input | null)?.[second]

/** An object whose cells are all empty is itself empty. */
function collapse(input: Input, closed: string[]): void {
  for (const name of closed)
    if (input[name] && Object.values(input[name]).every((value) => value === null)) input[name] = null
}

function restoreZeros(holder: unknown, { conventions }: ValueContext): void {
  const { postalCode, country } = (holder ?? {}) as Input
  const restored = typeof postalCode === 'string' ? restoreCode(postalCode, country) : postalCode
  if (restored === postalCode) return
  ;(holder as Input).postalCode = restored
  conventions.note('Postal codes that a spreadsheet had turned into numbers were restored.')
}

const closedObjects = ({ fields }: Layout): string[] =>
  Object.entries(fields).flatMap(([name, shape]) => (shape.kind === 'object' && !shape.isOpen ? name : []))

/** Turns a file's records into the API's input. */
export function createRowReader(
  file: Pick<OpenFile, 'layout' | 'binder' | 'options' | 'note' | 'format' | 'prefersPoint'>,
): RowReader {
  const { layout, binder, format } = file
  const isTable = format === 'csv' || format === 'xlsx'
  // The XML format writes a position as x, y.
  const options = { ...file.options, axes: file.options.axes ?? (format === 'xml' ? ('LON_LAT' as const) : undefined) }
  const conventions = createConventions(options, file.prefersPoint, file.note)
  const unknownColumns = new Set<string>()
  const onUnknown = (name: string): void =>
    void (unknownColumns.size < MAX_UNKNOWN && unknownColumns.add(name.slice(0, 200)))
  const base = {
    conventions,
    onUnknown,
    instantsAt: instantFinder(options.timeZone),
    known: new Map<string, string>(),
    isTable,
    isCsv: format === 'csv',
  }
  const defaults = (options.defaults ?? []).map(({ field, value }) => ({
    ...binder.require(field),
    name: field,
    value,
  }))
  const closed = closedObjects(layout)

  function makePlan({ names, row }: RawRecord): Plan {
    const leaves = names.map((name) => binder.find(name))
    const hasOwnKey = leaves.some((leaf, index) => leaf?.path[0] === KEY && folded(names[index]!) !== 'id')
    const columns: Plan['columns'] = []
    names.forEach((name, index) => {
      const leaf = hasOwnKey && folded(name) === 'id' && leaves[index]?.path[0] === KEY ? undefined : leaves[index]
      if (!leaf) return void (name && leaf === undefined && onUnknown(name))
      const twin = columns.find(({ path }) => path.every((step, depth) => step === (leaf.path[depth] ?? step)))
      if (twin)
        throw new FileFault(
          'DUPLICATE',
          `Both ${shown(twin.name)} and ${shown(name)} stand for ${leaf.path.join('.')}. Remove one, or pass it over with the option map.`,
          isTable ? undefined : row,
        )
      columns.push({
        ...leaf,
        index,
        name,
        keeps: options.empty === 'KEEP' || (layout.keptWhenEmpty ?? []).includes(leaf.path[0]!),
      })
    })
    return {
      columns,
      postalCode: columns.find(isPostalCode),
      unnamed: names.flatMap((name, index) => (name ? [] : index)),
      context: { ...base, isVerbatim: names.includes(OWN_ID) },
      columnOf: (wanted) =>
        columns.find(({ path }) => wanted.length > 0 && path.every((step, depth) => step === (wanted[depth] ?? step)))
          ?.name ?? null,
    }
  }

  const plans = new Map<string, Plan>()
  let last: [string[], Plan] | undefined
  function planFor(record: RawRecord): Plan {
    if (last?.[0] === record.names) return last[1]
    const key = record.names.join('\n')
    if (plans.size > 1000) plans.clear()
    if (!plans.has(key)) plans.set(key, makePlan(record))
    return (last = [record.names, plans.get(key)!])[1]
  }

  function read(record: RawRecord): Row {
    const { columns, postalCode, unnamed, context, columnOf } = planFor(record)
    const row: Row = { number: record.row, input: {}, faults: [], unread: [], columnOf }
    function take(raw: Raw, { path, shape, name }: Leaf & { name: string }, keeps: boolean): void {
      try {
        const value = readValue(raw, shape, path, context)
        // JSON's null is no empty cell, and always clears.
        if (value !== null || raw === null || !keeps) put(row.input, path, value)
      } catch (error) {
        if (!(error instanceof ValueFault)) throw error
        row.unread.push(path[0]!)
        row.faults.push({ code: error.code, column: name, message: `${name} ${error.message}.` })
      }
    }
    if (record.fault) {
      // Its references may still tell what the row belongs to.
      for (const column of columns)
        if (column.shape.kind === 'ref') take(record.values[column.index] ?? '', column, true)
      return { ...row, faults: [{ ...record.fault, column: null }], unread: columns.map(({ path }) => path[0]!) }
    }
    for (const column of columns)
      take(record.values[column.index] === undefined ? '' : record.values[column.index]!, column, column.keeps)
    for (const each of defaults) if (get(row.input, each.path) == null) take(each.value, each, true)
    for (const index of unnamed)
      if (String(record.values[index] ?? '').trim()) onUnknown(`column ${index + 1}, which has no name`)
    collapse(row.input, closed)
    if (!context.isVerbatim || (postalCode && mayBeAltered(record.values[postalCode.index] ?? '', context)))
      for (const holder of [row.input, row.input.address]) restoreZeros(holder, context)
    return row
  }

  return { read, conventions, unknownColumns }
}
