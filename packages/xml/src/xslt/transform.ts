import { MAX_MEMORY_BYTES, type Engine } from './libxslt.ts'
import type { XsltAnswer, XsltOrder } from './order.ts'

/** Entities are replaced and CDATA is text, as xsltproc has it. */
const PARSE_OPTIONS = 2 | 16_384
const OWN_URL = 'template.xsl'
/** The library looks for this by itself, and does without. */
const CATALOG = '/usr/local/etc/xml/catalog'
const MAX_OUTPUT_BYTES = 5 * 2 ** 20

/** A parameter is an XPath expression, whose strings have no escapes. */
const literal = (text: string): string =>
  text.includes("'") ? `concat('${text.replaceAll("'", `', "'", '`)}', '')` : `'${text}'`

/** Some templates in use begin with `<xml …>` in place of a declaration. */
const mended = (template: string): string => template.replace(/^\uFEFF?\s*(<xml\s[^>]*>)?/, '')

/** After a fault, the engine is not to be used again: it frees nothing then. */
export function transform(
  { library: lib, heap, trace }: Engine,
  { templates, inputs = [], calls = [] }: XsltOrder,
): XsltAnswer {
  let current: string | undefined
  Object.assign(trace, { printed: '', asked: [] })
  const pointers = new Map<string, number>()

  function need(result: number, what: string): number {
    const outside = trace.asked.find((url) => url !== OWN_URL && url !== CATALOG)
    if (outside !== undefined) throw new Error(`it asks for ${outside}, and no file or address can be read`)
    if (result > 0 && !trace.ranOut) return result
    throw new Error(
      `${what}: ${trace.printed.replaceAll(`${OWN_URL}:`, 'line ').replaceAll(/\s+/g, ' ').trim().slice(0, 300)}`,
    )
  }
  function stored(text: string): number {
    if (!pointers.has(text)) {
      const bytes = Buffer.from(`${text}\0`)
      const pointer = need(lib.malloc(bytes.length), 'no memory')
      heap().set(bytes, pointer)
      pointers.set(text, pointer)
    }
    return pointers.get(text)!
  }
  const parse = (xml: string, url: string, what: string): number =>
    need(lib.xmlReadMemory(stored(xml), Buffer.byteLength(xml), stored(url), stored('UTF-8'), PARSE_OPTIONS), what)

  const [sheets, documents] = [new Map<string, number>(), new Map<number, number>()]
  let written = 0
  function call({ template, input, parameters = {} }: (typeof calls)[number]): string {
    const sheet = sheets.get((current = template))!
    if (!documents.has(input))
      documents.set(input, parse(inputs[input]!, 'input.xml', 'its input is not well-formed XML'))
    const list = [...Object.entries(parameters).flatMap(([name, value]) => [stored(name), stored(literal(value))]), 0]
    const [listAt, buffer] = [need(lib.malloc(4 * list.length), 'no memory'), lib.xmlAllocOutputBuffer(0)]
    const bytes = heap()
    list.forEach((pointer, index) => bytes.writeUInt32LE(pointer, listAt + 4 * index))
    const result = need(lib.xsltApplyStylesheet(sheet, documents.get(input)!, listAt), 'it fails')
    need(lib.xsltSaveResultTo(buffer, result, sheet) + 1, 'its result cannot be written')
    const [start, size] = [lib.xmlOutputBufferGetContent(buffer), lib.xmlOutputBufferGetSize(buffer)]
    if ((written += size) > MAX_OUTPUT_BYTES) throw new Error(`it writes more than ${MAX_OUTPUT_BYTES / 2 ** 20} MiB`)
    const output = heap().toString('utf8', start, start + size)
    lib.xmlOutputBufferClose(buffer)
    lib.xmlFreeDoc(result)
    lib.free(listAt)
    return output
  }

  try {
    for (const [name, text] of Object.entries(templates)) {
      current = name
      sheets.set(
        name,
        need(
          lib.xsltParseStylesheetDoc(parse(mended(text), OWN_URL, 'it is not well-formed XML')),
          'it is not valid XSLT 1.0',
        ),
      )
    }
    const outputs = calls.map(call)
    for (const document of documents.values()) lib.xmlFreeDoc(document)
    for (const sheet of sheets.values()) lib.xsltFreeStylesheet(sheet)
    for (const pointer of pointers.values()) lib.free(pointer)
    return { outputs }
  } catch (error) {
    return {
      fault: trace.ranOut ? `it needs more than ${MAX_MEMORY_BYTES / 2 ** 20} MiB` : (error as Error).message,
      template: current,
    }
  }
}
