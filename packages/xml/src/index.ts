export { rootElementOf } from './root-element.ts'
export { element, escapeXml, type Content, type Xml } from './write.ts'
export { extendXml, xmlToJson, type Tree } from './edit.ts'
export { xpathTemplate } from './xslt/order.ts'
