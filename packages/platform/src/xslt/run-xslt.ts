import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { XsltAnswer, XsltOrder } from '@fieldgraph/xml/xslt'
import { queueByKey } from '../database/queue-by-key.ts'

const TIME_LIMIT_MS = 3000
const MAX_THREADS = 4

/** The message names the template, where one is at fault, and can be shown to the company. */
export class XsltFault extends Error {
  readonly template: string | undefined

  constructor(cause: string, template?: string) {
    super(`${template ?? 'A template'} cannot be used, because ${cause.replace(/\.$/, '')}.`)
    this.template = template
  }
}

const idle: Worker[] = []
const waiting: (() => void)[] = []
const inTurn = queueByKey()
let running = 0

async function startThread(): Promise<Worker> {
  const worker = new Worker(new URL('xslt-thread.js', import.meta.url), {
    resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 256 },
  })
  await once(worker, 'message')
  return worker
}

async function runInThread(order: XsltOrder): Promise<string[]> {
  const worker = idle.pop() ?? (await startThread())
  const signal = AbortSignal.timeout(TIME_LIMIT_MS)
  worker.ref()
  worker.postMessage(order)
  const [answer] = (await once(worker, 'message', { signal }).catch(() => [
    { fault: signal.aborted ? `it takes more than ${TIME_LIMIT_MS / 1000} s` : 'it has run out of memory' },
  ])) as [XsltAnswer]
  worker.unref()
  if ('outputs' in answer) {
    idle.push(worker)
    return answer.outputs
  }
  void worker.terminate()
  throw new XsltFault(answer.fault, answer.template)
}

/** Compiles templates and applies them, in a thread with limits. A company has one thread at a time, so its runaways delay no other. */
export function runXslt(companyId: string, order: XsltOrder): Promise<string[]> {
  if (Object.keys(order.templates).length === 0) return Promise.resolve([])
  return inTurn(companyId, async () => {
    while (running >= MAX_THREADS) await new Promise<void>((resolve) => waiting.push(resolve))
    running++
    try {
      return await runInThread(order)
    } finally {
      running--
      waiting.shift()?.()
    }
  })
}

/** What is wrong with the first template that does not compile. */
export async function checkTemplates(
  companyId: string,
  templates: Record<string, string>,
): Promise<XsltFault | undefined> {
  return runXslt(companyId, { templates }).then(
    () => undefined,
    (error: unknown) => (error instanceof XsltFault ? error : Promise.reject(error)),
  )
}
