import { deepStrictEqual } from 'node:assert'
import { madeUpCompany } from './company.ts'
import { quantile, timed } from './figures.ts'
import { cpuSeconds, withBaseline } from './processes.ts'
import { withProduct, type Product } from './product.ts'
import { fillDay, FIRST_PAGE, growTo, pageAfter, sender } from './task-page.ts'

type Send = () => Promise<string>

const [CLIENTS, ROUNDS, PER_ROUND] = [8, 3, 800]

async function load(send: Send, count: number): Promise<void> {
  await Promise.all(
    Array.from({ length: CLIENTS }, async () => {
      while (count-- > 0) await send()
    }),
  )
}

async function compareStacks(product: Product): Promise<void> {
  const { url, token, pid, postgresPid, databaseUrl } = product
  await withBaseline(['stock-stack', databaseUrl, url], async (stockUrl, stockPid) => {
    const stacks = [
      { name: 'stock stack', pid: stockPid, send: sender(stockUrl, token, FIRST_PAGE), node: 0, postgres: 0 },
      { name: 'Fieldgraph', pid, send: sender(`${url}/graphql`, token, FIRST_PAGE), node: 0, postgres: 0 },
    ]
    deepStrictEqual(JSON.parse(await stacks[0]!.send()), JSON.parse(await stacks[1]!.send()))
    for (const { send } of stacks) await load(send, PER_ROUND)
    for (let round = 0; round < ROUNDS; round++) {
      for (const stack of stacks) {
        const before = [cpuSeconds(stack.pid, true), cpuSeconds(postgresPid)]
        await load(stack.send, PER_ROUND)
        stack.node += cpuSeconds(stack.pid, true) - before[0]!
        stack.postgres += cpuSeconds(postgresPid) - before[1]!
      }
    }
    const [count, base] = [ROUNDS * PER_ROUND, stacks[0]!.node + stacks[0]!.postgres]
    console.table(
      stacks.map(({ name, node, postgres }) => ({
        name,
        'Node, ms': +((1000 * node) / count).toFixed(2),
        'PostgreSQL, ms': +((1000 * postgres) / count).toFixed(2),
        'requests / CPU s': Math.round(count / (node + postgres)),
        ratio: +(base / (node + postgres)).toFixed(2),
      })),
    )
  })
}

async function latencies(send: Send, count: number): Promise<number[]> {
  const all: number[] = []
  while (all.length < count) all.push((await timed(send))[0])
  return all
}

/** The medians of the first page and of the last but one. */
async function pages({ url, token, ask }: Product): Promise<number[]> {
  const { pageInfo } = await ask<{ pageInfo: { endCursor: string } }>(
    '{ tasks(first: 100, descending: true) { pageInfo { endCursor } } }',
  )
  // A cursor is good for one direction, and no client could page this far in time.
  const late = Buffer.from(Buffer.from(pageInfo.endCursor, 'base64url').toString().replace('DESC', 'ASC')).toString(
    'base64url',
  )
  const medians: number[] = []
  for (const body of [FIRST_PAGE, pageAfter(late)]) {
    const send = sender(`${url}/graphql`, token, body)
    deepStrictEqual((JSON.parse(await send()) as { data: { tasks: { nodes: unknown[] } } }).data.tasks.nodes.length, 50)
    medians.push(quantile((await latencies(send, 1500)).slice(500), 0.5))
  }
  return medians
}

/** 50 tasks with their accounts and their resources' users: beside the stock stack, and as the table grows. */
export function benchReads({ tasks }: { tasks: string }): Promise<void> {
  return withProduct(async (product) => {
    await fillDay(product)
    await growTo(product, 1000, 100_000)
    await compareStacks(product)
    const rows: [number, number[]][] = [[100_000, await pages(product)]]
    if (Number(tasks) > 100_000) {
      await growTo(product, 100_000, Number(tasks))
      rows.push([Number(tasks), await pages(product)])
    }
    const base = rows[0]![1][0]!
    console.table(
      rows.flatMap(([count, medians]) =>
        medians.map((ms, index) => ({
          tasks: count,
          page: index ? 'late' : 'first',
          'median, ms': +ms.toFixed(2),
          ratio: +(ms / base).toFixed(2),
        })),
      ),
    )
  })
}

/** The same read, one after the other: when idle, and from the request of a plan run until it is applied. */
export function benchReadsWhilePlanning({ seconds }: { seconds: string }): Promise<void> {
  return withProduct(async (product) => {
    await fillDay(product)
    await growTo(product, 1000, 100_000)
    const { resources, tasks, from, to } = madeUpCompany({ tasks: 1000, resources: 20, days: 5 })
    await product.upsert('Resource', resources)
    await product.upsert('Task', tasks)
    const send = sender(`${product.url}/graphql`, product.token, FIRST_PAGE)
    await latencies(send, 1000)
    const idle = await latencies(send, 3000)
    const [busy, run] = [[] as number[], { isOver: false }]
    const planned = product
      .plan({ from, to, territories: ['all'], seconds: Number(seconds) }, 'status')
      .finally(() => (run.isOver = true))
    while (!run.isOver) busy.push((await timed(send))[0])
    await planned
    console.table(
      Object.entries({ idle, planning: busy }).map(([state, all]) => ({
        state,
        requests: all.length,
        'median, ms': +quantile(all, 0.5).toFixed(1),
        'p99, ms': +quantile(all, 0.99).toFixed(1),
        'p99 / idle': +(quantile(all, 0.99) / quantile(idle, 0.99)).toFixed(2),
      })),
    )
  })
}
