import { posix } from 'node:path'
import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { StringDecoder } from 'node:string_decoder'
import { LIMITS, tooLarge } from '../fault.ts'
import type { Archive } from '../open/zip.ts'
import { lookOf, unescaped, type Look } from './xlsx-cell.ts'
import { xmlFeeder, type XmlHandlers } from './xml-events.ts'

/** What the cells of a workbook refer to. */
export interface Workbook {
  sheets: { name: string; part: string; isHidden: boolean }[]
  texts: string[]
  looks: Look[]
  /** The instant of the serial number 0. */
  dayZero: number
}

/** Yields the share that it has read, after each piece. */
export async function* scan(archive: Archive, part: string, handlers: XmlHandlers): AsyncGenerator<number> {
  const [feed, decoder] = [xmlFeeder(handlers), new StringDecoder()]
  let count = 0
  for await (const chunk of archive.read(part)) {
    feed(decoder.write(chunk))
    yield (count += chunk.length) / archive.sizes.get(part)!
  }
  feed()
}

async function scanWhole(archive: Archive, part: string | undefined, handlers: XmlHandlers): Promise<void> {
  if (!part) return
  if (archive.sizes.get(part)! > LIMITS.sharedTextBytes)
    throw tooLarge(`The workbook's part ${part}`, LIMITS.sharedTextBytes)
  await finished(Readable.from(scan(archive, part, handlers)).resume())
}

async function readTexts(archive: Archive, part: string | undefined): Promise<string[]> {
  const texts: string[] = []
  let [text, isInText, isPhonetic] = ['', false, false]
  await scanWhole(archive, part, {
    open(name) {
      isPhonetic ||= name === 'rPh'
      isInText = name === 't' && !isPhonetic
    },
    text: (piece) => void (isInText && (text += piece)),
    close(name) {
      isInText = false
      if (name === 'rPh') isPhonetic = false
      if (name !== 'si') return
      texts.push(unescaped(text))
      text = ''
    },
  })
  return texts
}

async function readLooks(archive: Archive, part: string | undefined): Promise<Look[]> {
  const [codes, looks]: [Map<number, string | undefined>, Look[]] = [new Map(), []]
  let section = ''
  await scanWhole(archive, part, {
    open(name, { numFmtId = '0', formatCode }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name
      if (name === 'numFmt' && section === 'numFmts') codes.set(Number(numFmtId), formatCode)
      if (name === 'xf' && section === 'cellXfs') looks.push(lookOf(Number(numFmtId), codes.get(Number(numFmtId))))
    },
  })
  return looks
}

export async function readParts(archive: Archive): Promise<Workbook> {
  const links: { id?: string; type: string; part: string }[] = []
  await scanWhole(archive, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Type = '', Target = '' }) =>
      void links.push({ id: Id, type: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) }),
  })
  const sheets: Workbook['sheets'] = []
  let dayZero = Date.UTC(1899, 11, 30)
  await scanWhole(archive, 'xl/workbook.xml', {
    open(element, { name = '', state = 'visible', date1904, ...others }) {
      if (date1904 === '1' || date1904 === 'true') dayZero = Date.UTC(1904, 0, 1)
      const linkId = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]
      const link = element === 'sheet' && links.find(({ id, type }) => id === linkId && type === 'worksheet')
      if (link) sheets.push({ name, part: link.part, isHidden: state !== 'visible' })
    },
  })
  const partOf = (kind: string): string | undefined =>
    links.find(({ type, part }) => type === kind && archive.sizes.has(part))?.part
  return {
    sheets,
    dayZero,
    texts: await readTexts(archive, partOf('sharedStrings')),
    looks: await readLooks(archive, partOf('styles')),
  }
}
