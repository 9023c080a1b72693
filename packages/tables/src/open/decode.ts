import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { FileFault, shown } from '../fault.ts'
import type { Note, ReadOptions } from '../options.ts'
import { findNonsense } from './nonsense.ts'
import { headOf } from './unpack.ts'

const MARKS: [start: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

/** The library also knows codecs that are no character sets. */
export const isEncoding = (name: string): boolean =>
  /^[a-z0-9][\w.:-]*$/i.test(name) && !/^(hex|base64|binary|constructor)$/i.test(name) && iconv.encodingExists(name)

/** The file's text, a piece at a time. `onBytes` hears how much has been read. */
export async function* decoded(
  path: string,
  encoding: string,
  onBytes?: (count: number) => void,
): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0])
  const stream = createReadStream(path)
  for await (const chunk of stream) {
    onBytes?.(stream.bytesRead)
    yield decoder.write(chunk as Buffer)
  }
  yield decoder.end() ?? ''
}

function fromBytes(head: Buffer): string | undefined {
  const marked = MARKS.find(([start]) => head.subarray(0, 4).toString('hex').startsWith(start))?.[1]
  if (marked) return marked
  const [even, odd] = [0, 1].map((side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length)
  return odd! > head.length / 8 && odd! > 4 * even!
    ? 'utf-16le'
    : even! > head.length / 8 && even! > 4 * odd!
      ? 'utf-16be'
      : undefined
}

async function isAllUtf8(path: string): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  for await (const chunk of createReadStream(path))
    if (!attempt(() => decoder.decode(chunk as Buffer, { stream: true }))) return false
  return attempt(() => decoder.decode())
}

function attempt(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

/** The first place that `find` objects to. */
async function search(
  path: string,
  encoding: string,
  find: (text: string) => number,
): Promise<{ line: number; near: string } | undefined> {
  let [line, rest] = [1, '']
  const look = (text: string): { line: number; near: string } | undefined => {
    const index = find(text)
    line += (index < 0 ? text : text.slice(0, index)).split(/\r\n?|\n/).length - 1
    if (index < 0) return undefined
    const [before, after] = [text.slice(Math.max(0, index - 15), index), text.slice(index, index + 20)]
    return { line, near: shown(before.replace(/.*[\r\n,;\t"]/s, '') + after.replace(/[\r\n,;\t"].*/s, '')) }
  }
  for await (const piece of decoded(path, encoding)) {
    const text = rest + piece
    const end = text.lastIndexOf('\n') + 1 || text.length
    rest = text.slice(end)
    const found = look(text.slice(0, end))
    if (found) return found
  }
  return look(rest)
}

const SETTLE = 'Name its encoding with the option encoding, such as windows-1253, or save it as UTF-8.'

/** A word that is valid UTF-8, in text that was read as Latin-1. */
function findUtf8Word(text: string): number {
  for (const { 0: word, index } of text.matchAll(
    /[a-z][\xc3-\xc5][\x80-\xbf]+|[\xc3-\xc5][\x80-\xbf]+[a-z]|[\x80-\xff]{8,}/g,
  ))
    if (isUtf8(Buffer.from(word, 'latin1'))) return index
  return -1
}

/** What the bytes prove comes first, then what is declared, and last the company's code page, if the text makes sense in it. */
export async function findEncoding(
  path: string,
  { encoding, charset, codePage }: ReadOptions,
  note: Note,
): Promise<string> {
  const head = await headOf(path, 1024)
  const claimed = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1'))?.[1] ?? charset
  // A program that saves its UTF-16 text as UTF-8 keeps the old declaration.
  const declared = fromBytes(head) ?? encoding ?? (/^utf-?16/i.test(claimed ?? '') ? undefined : claimed)
  if (declared && !isEncoding(declared))
    throw new FileFault('UNKNOWN_ENCODING', `The encoding ${shown(declared)} is not known. ${SETTLE}`)
  const mayBeUtf8 = !declared || /^utf-?8$/i.test(declared)
  if (mayBeUtf8 && (await isAllUtf8(path))) return 'utf-8'

  const mixed = (mayBeUtf8 || (declared === claimed && !encoding)) && (await search(path, 'latin1', findUtf8Word))
  if (mixed && !mayBeUtf8 && (await isAllUtf8(path)))
    throw new FileFault(
      'AMBIGUOUS_ENCODING',
      `The file declares ${declared}, but its text is UTF-8. Settle it with the option encoding.`,
      mixed.line,
    )
  const used = declared ?? codePage
  if (mixed && !declared) {
    const other = await search(path, 'utf-8', (text) => text.indexOf('\ufffd'))
    throw new FileFault(
      'AMBIGUOUS_ENCODING',
      `Line ${mixed.line} is UTF-8 and line ${other?.line} is not. Save the whole file in one encoding.`,
      other?.line,
    )
  }
  const bad = await search(path, used, (text) => (declared ? text.indexOf('\ufffd') : findNonsense(text, used)))
  if (bad) {
    const cause = declared
      ? `is not valid ${used}`
      : `is not Unicode, and makes no sense in the company's code page, ${used}`
    throw new FileFault('AMBIGUOUS_ENCODING', `The text ${cause}: ${bad.near} in line ${bad.line}. ${SETTLE}`, bad.line)
  }
  if (!declared) note(`The text is not Unicode, and was read in the company's code page, ${used}.`)
  return used
}
