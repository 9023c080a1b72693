export { rootElementOf } from './root-element.ts'
export { element, escapeXml, type Content, type Xml } from './write.ts'
