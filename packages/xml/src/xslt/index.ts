export { loadEngine } from './libxslt.ts'
export type { XsltAnswer, XsltOrder } from './order.ts'
export { transform } from './transform.ts'
