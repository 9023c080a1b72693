import { parentPort } from 'node:worker_threads'
import { loadEngine, transform, type XsltOrder } from '@fieldgraph/xml/xslt'

const engine = await loadEngine()
parentPort!.on('message', (order: XsltOrder) => parentPort!.postMessage(transform(engine, order))).postMessage('ready')
