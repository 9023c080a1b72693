/** Markup that is already escaped. */
export interface Xml {
  markup: string
}

export type Content = Xml | string | false | null | undefined | Content[]

// oxlint-disable-next-line no-control-regex -- XML 1.0 has no way to write these.
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g

/** Also fit for HTML. */
export function escapeXml(text: string): string {
  return text.replaceAll(UNWRITABLE, ' ').replaceAll(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

function write(content: Content): string {
  if (Array.isArray(content)) return content.map(write).join('')
  return typeof content === 'string' ? escapeXml(content) : content ? content.markup : ''
}

/** An element, or nothing where it would be empty. */
export function element(name: string, content: Content, attributes: Record<string, string> = {}): Xml {
  const inner = write(content)
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`)
  return { markup: inner && `<${name}${list.join('')}>${inner}</${name}>` }
}
