import { Tokenizer, TokenParser, TokenType } from '@streamparser/json'
import { FileFault, LIMITS, shown, tooDeep, tooLarge, ValueFault } from '../fault.ts'
import type { Records, Source, Text } from '../open/open-file.ts'
import { folded, isObject, KEY, Numeral, type Raw, type RawRecord } from '../shape.ts'

/** Keeps every digit, which a float would not. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    return new Numeral(text) as unknown as number
  }
}

const ENVELOPES = ['data', 'rows', 'records', 'results', 'items', 'nodes', 'value']
const ENVELOPE_DEPTH = 3

/** The first value, as far as the head has it. */
function firstValue(head: string): Raw | undefined {
  const [tokenizer, parser] = [new Tokenizer(), new TokenParser()]
  let root: unknown
  tokenizer.onToken = (info) => parser.write(info)
  parser.onValue = ({ value, parent, stack }) => void (root ??= stack[1]?.value ?? parent ?? value)
  try {
    tokenizer.write(head)
  } catch {
    // A second value ends the parser. A fault shows when the file is read.
  }
  return root as Raw | undefined
}

function listsIn(value: Raw | undefined, path: string[] = []): { path: string[]; list: Raw[] }[] {
  if (Array.isArray(value)) return [{ path, list: value }]
  if (!isObject(value) || path.length === ENVELOPE_DEPTH) return []
  return Object.entries(value).flatMap(([name, part]) => (/^\w+$/.test(name) ? listsIn(part, [...path, name]) : []))
}

/** The path of the rows: in a list, in a list inside an envelope, or one after the other as in JSON Lines. */
function pathOf(head: string, { layout, binder, note }: Source): string {
  if (/^\s*\[/.test(head)) return '$.*'
  const root = firstValue(head)
  const element = folded(layout.element)
  const lists = listsIn(root).filter(({ path }) => !binder.find(path[0]!))
  const named = (names: string[]): typeof lists => lists.filter(({ path }) => names.includes(folded(path.at(-1)!)))
  const candidates = [...named([element, `${element}s`]), ...named(ENVELOPES).filter(({ list }) => list.length > 0)]
  const found = candidates[0] ?? named(ENVELOPES)[0]
  if (!found) return '$'
  const score = (value: Raw | undefined): number =>
    isObject(value) ? Object.keys(value).filter((name) => binder.find(name)).length : 0
  // A row may have a list called `items` too.
  const hasKey = !(KEY in layout.fields) || Object.keys(root!).some((name) => binder.find(name)?.path[0] === KEY)
  if (hasKey && score(root) >= Math.max(2, score(found.list[0]))) return '$'
  const path = found.path.join('.')
  if (score(root) > 0 || candidates.length > 1)
    note(`The rows were read from the list ${path}. What stands around it was passed over.`)
  return `$.${path}.*`
}

function toRecord(value: Raw, row: number, repeated: string | undefined): RawRecord {
  if (!isObject(value))
    return { row, names: [], values: [], fault: { code: 'INVALID_VALUE', message: 'A row must be a JSON object.' } }
  const record = { row, names: Object.keys(value), values: Object.values(value) }
  return repeated === undefined
    ? record
    : { ...record, fault: { code: 'DUPLICATE', message: `An object has ${shown(repeated)} twice. Remove one.` } }
}

/** `repeated` is a name that one object has had twice since the last value. The parser keeps only the later one. */
type OnValue = (value: Raw, repeated: string | undefined) => void

/** Calls back with each value at a path. `write` throws where the text is no JSON, and without text it ends. */
function createParser(path: string, onValue: OnValue, rowNow: () => number): (text?: string) => void {
  const [tokenizer, parser] = [
    new ExactTokenizer({ separator: '' }),
    new TokenParser({ paths: [path], keepStack: false, separator: '' }),
  ]
  /** The names so far of each object or list that is open. */
  const open: Set<unknown>[] = []
  let last: unknown
  let repeated: string | undefined
  tokenizer.onToken = (info) => {
    if (info.token === TokenType.LEFT_BRACE || info.token === TokenType.LEFT_BRACKET) open.push(new Set())
    else if (info.token === TokenType.RIGHT_BRACE || info.token === TokenType.RIGHT_BRACKET) open.pop()
    else if (info.token === TokenType.STRING) last = info.value
    else if (info.token === TokenType.COLON && open.at(-1)?.has(last)) repeated ??= String(last)
    else if (info.token === TokenType.COLON) open.at(-1)?.add(last)
    if (open.length > LIMITS.nesting) throw tooDeep(rowNow())
    if (info.token !== TokenType.SEPARATOR) parser.write(info)
  }
  parser.onValue = ({ value }) => {
    onValue(value as Raw, repeated)
    repeated = undefined
  }
  return (text) => {
    if (text !== undefined) return tokenizer.write(text)
    if (open.length > 0) throw new Error('the file ends inside it')
    tokenizer.end()
  }
}

/** A cell that holds JSON. Undefined where it does not. */
export function parseCell(text: string): Raw | undefined {
  const values: [Raw, string | undefined][] = []
  try {
    const write = createParser(
      '$',
      (...found) => values.push(found),
      () => 0,
    )
    write(text)
    write()
  } catch {
    return undefined
  }
  const [value, repeated] = values.length === 1 ? values[0]! : []
  if (repeated !== undefined) throw new ValueFault('DUPLICATE', `has ${shown(repeated)} twice in one object`)
  return value
}

/** Rows are numbered by their place in the file, from 1. */
export function readJson(text: Text, head: string, source: Source): Records {
  const path = pathOf(head, source)
  return {
    prefersPoint: true,
    async *read(onShare) {
      const records: RawRecord[] = []
      let [row, unread] = [0, 0]
      const write = createParser(
        path,
        (value, repeated) => records.push(toRecord(value, ++row, repeated)),
        () => row + 1,
      )
      function feed(piece?: string): RawRecord[] {
        try {
          write(piece)
        } catch (error) {
          if (error instanceof FileFault) throw error
          const cause = (error as Error).message.replace(/ (at (chunk )?position|in state) .*/s, '')
          throw new FileFault('INVALID_JSON', `Row ${row + 1} is not valid JSON: ${cause}.`, row + 1)
        }
        unread = records.length > 0 ? 0 : unread + (piece?.length ?? 0)
        if (unread > LIMITS.rowBytes) throw tooLarge(`Row ${row + 1}`, LIMITS.rowBytes, row + 1)
        return records.splice(0)
      }
      for await (const piece of text(onShare)) yield feed(piece)
      yield feed()
      if (row === 0 && path !== '$.*') source.note(`The file has nothing at ${path}.`)
    },
  }
}
