import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { WebSocket, WebSocketServer } from 'ws'
import { quantile } from './figures.ts'
import { withBaseline } from './processes.ts'
import { withProduct } from './product.ts'
import { fillDay, sender } from './task-page.ts'

const ROUNDS = 25
const SUBSCRIPTION = `subscription ($after: String) { scheduleChanged(after: $after) { cursor removedTaskIds
  tasks { id version name status earliest latest scheduled scheduledEnd account { id name } scheduledFor { id name user { id name } } } } }`

/** The baseline: it sends the body of each POST to every socket. Prints its address. */
export async function serveBroadcast(): Promise<void> {
  const server = createServer((request, response) => {
    void buffer(request).then((bytes) => {
      for (const client of sockets.clients) client.send(bytes, { binary: false })
      response.end()
    })
  })
  const sockets = new WebSocketServer({ server })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
}

interface Audience {
  /** From causing a change until the last socket has it. */
  time(cause: () => Promise<unknown>): Promise<number>
  last: Buffer
  close(): void
}

async function gather(url: string, count: number, greet?: (socket: WebSocket) => Promise<void>): Promise<Audience> {
  const sockets: WebSocket[] = []
  let [waiting, arrived] = [0, (): void => {}]
  const audience: Audience = {
    last: Buffer.alloc(0),
    async time(cause) {
      await sleep(100 + 200 * Math.random())
      waiting = count
      const began = performance.now()
      const [ended] = await Promise.all([
        new Promise<number>((resolve) => (arrived = () => resolve(performance.now()))),
        cause(),
      ])
      return ended - began
    },
    close: () => sockets.forEach((socket) => socket.terminate()),
  }
  async function connect(): Promise<void> {
    const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws')
    sockets.push(socket)
    await once(socket, 'open')
    await greet?.(socket)
    socket.on('message', (bytes: Buffer) => {
      audience.last = bytes
      if (--waiting === 0) arrived()
    })
  }
  while (sockets.length < count)
    await Promise.all(Array.from({ length: Math.min(100, count - sockets.length) }, connect))
  await sleep(1000)
  return audience
}

async function medianOf(audience: Audience, cause: () => Promise<unknown>): Promise<number> {
  const all: number[] = []
  for (let round = 0; round < ROUNDS + 5; round++) all.push(await audience.time(cause))
  return quantile(all.slice(5), 0.5)
}

/** One change to many boards, beside a bare broadcast of the same bytes. */
export function benchFanOut({ boards }: { boards: string }): Promise<void> {
  return withProduct(async (product) => {
    const { url, token, ask, upsert } = product
    await fillDay(product)
    const after = await ask<string>('{ scheduleCursor }')
    const live = await gather(`${url}/graphql`, Number(boards), async (socket) => {
      socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } }))
      await once(socket, 'message')
      socket.send(
        JSON.stringify({ type: 'subscribe', id: randomUUID(), payload: { query: SUBSCRIPTION, variables: { after } } }),
      )
    })
    const own = await medianOf(live, () => upsert('Task', [{ externalId: 'p0', name: randomUUID() }]))
    const event = JSON.parse(String(live.last)) as { payload: { errors?: unknown } }
    if (event.payload.errors) throw new Error(String(live.last))
    live.close()
    const bare = await withBaseline(['broadcast'], async (address) => {
      const audience = await gather(address, Number(boards))
      return medianOf(audience, sender(address, '', event)).finally(audience.close)
    })
    console.table([
      {
        boards: Number(boards),
        bytes: live.last.length,
        'bare ws, ms': Math.round(bare),
        'Fieldgraph, ms': Math.round(own),
        ratio: +(own / bare).toFixed(2),
        'peak, MiB': Math.round(product.peakMemoryMiB()),
      },
    ])
  })
}
