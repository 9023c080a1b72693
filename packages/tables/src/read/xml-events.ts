import { SaxesParser } from 'saxes'
import { FileFault, LIMITS, tooDeep, tooLarge } from '../fault.ts'

export interface XmlHandlers {
  /** Names come without their prefix. */
  open(name: string, attributes: Record<string, string>, line: number): void
  text?(text: string): void
  close?(name: string): void
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Returns what takes the text, and without text ends it. The parser knows no DTD, so it can load or expand nothing. */
export function xmlFeeder({ open, text, close }: XmlHandlers): (piece?: string) => void {
  const parser = new SaxesParser()
  let [depth, line, unread, hasBegun] = [0, 1, 0, false]
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '')
    const hint = /entity/.test(cause) ? ' Write & as &amp;.' : ''
    throw new FileFault(
      'INVALID_XML',
      `The XML is not well-formed in line ${parser.line}, column ${parser.column}: ${cause}${hint}`,
      parser.line,
    )
  })
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw new FileFault(
        'INVALID_XML',
        'The XML declares entities, which are never loaded or expanded. Write their text in place.',
        parser.line,
      )
  })
  parser.on('opentagstart', () => void (line = parser.line - Number(parser.column === 0)))
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw tooDeep(line)
    unread = 0
    open(local(name), attributes, line)
  })
  parser.on('closetag', ({ name }) => {
    depth--
    close?.(local(name))
  })
  if (text) for (const event of ['text', 'cdata'] as const) parser.on(event, text)
  return (piece) => {
    if (piece === undefined) return void parser.close()
    if ((unread += piece.length) > LIMITS.rowBytes) throw tooLarge(`The element in line ${line}`, LIMITS.rowBytes, line)
    // An empty line before the declaration is a common slip.
    const start = hasBegun ? piece : piece.replace(/^(\s+)(<\?xml.*?\?>)/s, '$2$1')
    hasBegun ||= piece !== ''
    parser.write(start)
  }
}
