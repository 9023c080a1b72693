import { shown, ValueFault } from '../fault.ts'
import { parseCell } from '../read/json.ts'
import { folded, isObject, KEY, Numeral, type Leaf, type Raw, type Shape } from '../shape.ts'
import { readScalar, type ScalarContext } from './read-scalar.ts'
import { isKeyAsDecimal, looksAltered, SHORTENED, SPREADSHEET_ERROR } from './spreadsheet.ts'

export interface ValueContext extends ScalarContext {
  /** An export's text is taken as it stands. */
  isVerbatim: boolean
  /** Its cells may have passed through a spreadsheet. */
  isTable: boolean
  isCsv: boolean
  onUnknown(path: string): void
}

const ESCAPED_FORMULA = /^'+(\s*[=+\-@＝＋－＠]|[\t\r])/
const POSITION = /^\(?\s*(-?\d+(?:\.\d+)?)\s*[,; ]\s*(-?\d+(?:\.\d+)?)\s*\)?$/

/** Without what spreadsheets and fixed-width exports add. */
function cleaned(raw: string, { isVerbatim, isTable, isCsv }: ValueContext): string {
  const text = isCsv && raw[0] === "'" && ESCAPED_FORMULA.test(raw) ? raw.slice(1) : raw
  if (isVerbatim) return text
  const trimmed = (text.endsWith('\0') ? text.replaceAll('\0', ' ') : text).replaceAll('\u00a0', ' ').trim().normalize()
  return isTable && trimmed[0] === '=' ? trimmed.replace(/^="([^"]*)"$/, '$1') : trimmed
}

/** An export may have been edited in a spreadsheet. Its own texts are text cells in a workbook, and marked in CSV. */
export const mayBeAltered = (cell: Raw, { isVerbatim, isTable, isCsv }: ValueContext): boolean =>
  isTable && (!isVerbatim || cell instanceof Numeral || (isCsv && !String(cell).startsWith("'")))

function refuseAltered(given: Raw, text: string, leaf: Leaf, { isCsv }: ValueContext): void {
  if (text[0] === '#' && SPREADSHEET_ERROR.test(text))
    throw new ValueFault('INVALID_VALUE', `holds the spreadsheet's error ${text}`)
  if ((leaf.shape.kind === 'text' || leaf.shape.kind === 'ref') && SHORTENED.test(text))
    throw new ValueFault(
      'INVALID_VALUE',
      `is ${shown(text)}, a number that a spreadsheet has shortened. Format the column as text, and fill it again`,
    )
  if (isCsv && isKeyAsDecimal(String(given), leaf))
    throw new ValueFault(
      'INVALID_VALUE',
      `is ${shown(text)}, which looks like a whole number that a program wrote as a decimal. Remove the .0, or write '${text} if it belongs to the key`,
    )
}

function readPosition(text: string, { conventions: { options, note } }: ValueContext): Raw | undefined {
  const [, first, second] = POSITION.exec(text) ?? []
  if (!first || !second) return undefined
  const axes =
    options.axes ?? (Math.abs(Number(first)) > 90 ? 'LON_LAT' : Math.abs(Number(second)) > 90 ? 'LAT_LON' : undefined)
  if (!axes)
    throw new ValueFault(
      'AMBIGUOUS_POSITION',
      `is ${shown(text)}, which could begin with either axis. Settle it with the option axes=lat-lon or axes=lon-lat`,
    )
  const [latitude, longitude] = axes === 'LAT_LON' ? [first, second] : [second, first]
  note(
    `A position in one value was read with its ${axes === 'LAT_LON' ? 'latitude' : 'longitude'} first. The option axes changes that.`,
  )
  return { latitude: new Numeral(latitude), longitude: new Numeral(longitude) }
}

/** A list or an object that is written in one cell. */
function unfolded(text: string, shape: Extract<Shape, { kind: 'list' | 'object' }>, context: ValueContext): Raw {
  const isJson = /^[[{]/.test(text)
  const raw = isJson
    ? parseCell(text)
    : shape.kind === 'object'
      ? shape.fields.latitude && readPosition(text, context)
      : shape.of.kind === 'object'
        ? shape.spelling?.(text)
        : text
            .split(/[|;\n]/.test(text) ? /[|;\n]/ : ',')
            .map((part) => part.trim())
            .filter(Boolean)
  if (raw !== undefined) return raw
  const fields = shape.kind === 'object' ? shape.fields : shape.of.kind === 'object' ? shape.of.fields : undefined
  throw new ValueFault(
    'INVALID_VALUE',
    `must be JSON${fields ? ` with ${Object.keys(fields).join(', ')}` : ''}, not ${shown(text)}`,
  )
}

function readObject(
  raw: { [name: string]: Raw },
  fields: Record<string, Shape>,
  path: string[],
  context: ValueContext,
): object {
  const entries = Object.entries(raw).flatMap(([key, value]) => {
    const name = Object.hasOwn(fields, key) ? key : Object.keys(fields).find((each) => folded(each) === folded(key))
    if (!name) context.onUnknown([...path, key].join('.'))
    return name ? [[name, readValue(value, fields[name]!, [...path, name], context)]] : []
  })
  return Object.fromEntries(entries) as object
}

/** XML does not show that `<skills><skill>gas</skill></skills>` is a list, where it has one entry. */
function entriesOf(list: Raw, entry: Shape): Raw[] {
  const [only, second] = isObject(list) ? Object.entries(list) : []
  const fields = entry.kind === 'object' ? Object.keys(entry.fields) : entry.kind === 'ref' ? ['id', KEY] : []
  const isWrapped = only && !second && (isObject(only[1]) || !fields.some((name) => folded(name) === folded(only[0])))
  return [isWrapped ? only[1] : list].flat()
}

function plainJson(raw: Raw | undefined): unknown {
  if (raw instanceof Numeral) return Number(raw.text)
  if (Array.isArray(raw)) return raw.map(plainJson)
  if (raw === undefined) throw new ValueFault('INVALID_VALUE', 'must be JSON')
  return isObject(raw) ? Object.fromEntries(Object.entries(raw).map(([name, value]) => [name, plainJson(value)])) : raw
}

/** A value as the API takes it. An empty one is null. */
export function readValue(given: Raw, shape: Shape, path: string[], context: ValueContext): unknown {
  const leaf = { path, shape }
  const isMarked = context.isCsv && typeof given === 'string' && given[0] === "'" && looksAltered(given, leaf)
  const raw = typeof given !== 'string' ? given : isMarked ? given.slice(1) : cleaned(given, context)
  if (raw === null || raw === '') return null
  if (!isMarked && mayBeAltered(given, context))
    refuseAltered(given, raw instanceof Numeral ? raw.text : String(raw), leaf, context)
  if (shape.kind === 'json') return plainJson(typeof raw === 'string' && raw[0] === '{' ? parseCell(raw) : raw)
  if (shape.kind === 'list' || shape.kind === 'object') {
    const isScalar = typeof raw !== 'object' || raw instanceof Numeral
    const whole = isScalar ? unfolded(raw instanceof Numeral ? raw.text : String(raw), shape, context) : raw
    // What lies inside a cell has not been touched by a spreadsheet.
    const inner = { ...context, isTable: false, isCsv: false }
    if (shape.kind === 'list') return entriesOf(whole, shape.of).map((entry) => readValue(entry, shape.of, path, inner))
    if (isObject(whole)) return readObject(whole, shape.fields, path, inner)
  } else if (shape.kind === 'ref' && isObject(raw)) {
    return readObject(raw, { id: { kind: 'text' }, externalId: { kind: 'text' } }, path, context)
  } else if (!Array.isArray(raw) && !isObject(raw)) {
    return readScalar(raw, shape, path.at(-1)!, context)
  }
  throw new ValueFault('INVALID_VALUE', `must not be ${Array.isArray(raw) ? 'a list' : 'an object'}`)
}
