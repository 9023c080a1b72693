import { Tokenizer, TokenParser, TokenType } from '@streamparser/json'
import { FileFault, LIMITS, tooDeep, tooLarge } from '../fault.ts'
import type { Records, Source, Text } from '../open/open-file.ts'
import { folded, isObject, Numeral, type Raw, type RawRecord } from '../shape.ts'

/** Keeps every digit, which a float would not. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    return new Numeral(text) as unknown as number
  }
}

const ENVELOPES = ['data', 'rows', 'records', 'results', 'items', 'nodes', 'value']

/** The path of the rows: in a list, in a list inside an envelope, or one after the other as in JSON Lines. */
function pathOf(head: string, { layout }: Source): string {
  if (/^\s*\[/.test(head)) return '$.*'
  const name = /^\s*\{[^[]*?"(\w+)"\s*:\s*\[/.exec(head.slice(0, 5000))?.[1]
  const element = folded(layout.element)
  return name && [...ENVELOPES, element, `${element}s`].includes(folded(name)) ? `$.${name}.*` : '$'
}

function toRecord(value: Raw, row: number): RawRecord {
  return isObject(value)
    ? { row, names: Object.keys(value), values: Object.values(value) }
    : { row, names: [], values: [], fault: { code: 'INVALID_VALUE', message: 'A row must be a JSON object.' } }
}

/** Calls back with each value at a path. `write` throws where the text is no JSON, and without text it ends. */
function createParser(path: string, onValue: (value: Raw) => void, rowNow: () => number): (text?: string) => void {
  const [tokenizer, parser] = [
    new ExactTokenizer({ separator: '' }),
    new TokenParser({ paths: [path], keepStack: false, separator: '' }),
  ]
  let depth = 0
  tokenizer.onToken = (info) => {
    if (info.token === TokenType.LEFT_BRACE || info.token === TokenType.LEFT_BRACKET) depth++
    else if (info.token === TokenType.RIGHT_BRACE || info.token === TokenType.RIGHT_BRACKET) depth--
    if (depth > LIMITS.nesting) throw tooDeep(rowNow())
    if (info.token !== TokenType.SEPARATOR) parser.write(info)
  }
  parser.onValue = ({ value }) => onValue(value as Raw)
  return (text) => {
    if (text !== undefined) return tokenizer.write(text)
    if (depth > 0) throw new Error('the file ends inside it')
    tokenizer.end()
  }
}

/** A cell that holds JSON. Undefined where it does not. */
export function parseCell(text: string): Raw | undefined {
  const values: Raw[] = []
  try {
    const write = createParser(
      '$',
      (value) => values.push(value),
      () => 0,
    )
    write(text)
    write()
  } catch {
    return undefined
  }
  return values.length === 1 ? values[0] : undefined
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
        (value) => records.push(toRecord(value, ++row)),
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
