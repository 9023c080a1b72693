import { ParseOption, XmlDocument, XmlElement, type XmlNode } from 'libxml2-wasm'

export interface Tree {
  name: string
  /** Those without a value are left out. */
  attributes: Record<string, unknown>
  children?: Tree[]
}

function withDocument<Result>(xml: string, work: (document: XmlDocument) => Result): Result {
  const document = XmlDocument.fromString(xml, { option: ParseOption.XML_PARSE_NO_XXE })
  try {
    return work(document)
  } finally {
    document.dispose()
  }
}

function fill(element: XmlElement, { attributes, children = [] }: Omit<Tree, 'name'>): void {
  for (const [name, value] of Object.entries(attributes))
    if (value !== null && value !== undefined) element.setAttr(name, String(value).replaceAll(/[^\P{Cc}\t\n\r]/gu, ' '))
  for (const child of children) fill(element.addElement(child.name), child)
}

/** A document's root element, with more attributes and children. */
export function extendXml(xml: string, additions: Omit<Tree, 'name'>): string {
  return withDocument(xml, ({ root }) => {
    fill(root, additions)
    return root.toString({ format: false })
  })
}

function toJson(element: XmlElement): Record<string, unknown> {
  const lists = new Map<string, unknown[]>()
  const children = element.find('*') as XmlElement[]
  for (const child of children) if (!lists.get(child.name)?.push(toJson(child))) lists.set(child.name, [toJson(child)])
  const text = element
    .find('text()')
    .map((node: XmlNode) => node.content)
    .join('')
    .trim()
  return {
    ...Object.fromEntries([...lists, ...element.attrs.map(({ name, value }) => [name, value])]),
    ...(text && { '#text': text }),
  }
}

/** The root's attributes by name, its child elements as lists by name, and its own text as `#text`. */
export const xmlToJson = (xml: string): Record<string, unknown> => withDocument(xml, ({ root }) => toJson(root))
