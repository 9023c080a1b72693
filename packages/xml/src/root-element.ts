import { ParseOption, XmlDocument, XmlParseError } from 'libxml2-wasm'

/** The name of a document's root element, or what is wrong with the document. It loads no external entity. */
export function rootElementOf(xml: string): { name: string; fault?: undefined } | { fault: string } {
  try {
    const document = XmlDocument.fromString(xml, { option: ParseOption.XML_PARSE_NO_XXE })
    const { name } = document.root
    document.dispose()
    return { name }
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error
    const [first] = error.details
    return { fault: first ? `${first.message.trim()} (line ${first.line}, column ${first.col})` : error.message.trim() }
  }
}
