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

/** The first page, and the last but one. */
async function pagesOf(
  { url, token, ask }: Product,
  tasks: number,
): Promise<{ tasks: number; page: string; send: Send }[]> {
  const { pageInfo } = await ask<{ pageInfo: { endCursor: string } }>(
    '{ tasks(first: 100, descending: true) { pageInfo { endCursor } } }',
  )
  // A cursor is good for one direction, and paging this far would take minutes.
  const late = Buffer.from(Buffer.from(pageInfo.endCursor, 'base64url').toString().replace('DESC', 'ASC')).toString(
    'base64url',
  )
  return Object.entries({ first: FIRST_PAGE, late: pageAfter(late) }).map(([page, body]) => ({
    tasks,
    page,
    send: sender(`${url}/graphql`, token, body),
  }))
}

/** The requests take turns, so that the machine's changing speed bears on all alike. */
async function compareSizes(small: Product, large: Product, tasks: number): Promise<void> {
  const pages = [...(await pagesOf(small, 100_000)), ...(await pagesOf(large, tasks))]
  const times = pages.map((): number[] => [])
  for (const { send } of pages) {
    deepStrictEqual((JSON.parse(await send()) as { data: { tasks: { nodes: unknown[] } } }).data.tasks.nodes.length, 50)
    await load(send, PER_ROUND)
  }
  for (let round = 0; round < 1000; round++)
    for (const [index, { send }] of pages.entries()) times[index]!.push((await timed(send))[0])
  const medians = times.map((all) => quantile(all, 0.5))
  console.table(
    pages.map(({ send: _, ...page }, index) => ({
      ...page,
      'median, ms': +medians[index]!.toFixed(2),
      ratio: +(medians[index]! / medians[0]!).toFixed(2),
    })),
  )
}

function withTasks(count: number, work: (product: Product) => Promise<void>): Promise<void> {
  return withProduct(async (product) => {
    await fillDay(product)
    await growTo(product, count)
    await work(product)
  })
}

/** 50 tasks with their accounts and their resources' users: beside the stock stack, and in a larger table. */
export function benchReads({ tasks }: { tasks: string }): Promise<void> {
  return withTasks(100_000, async (small) => {
    await compareStacks(small)
    await withTasks(Number(tasks), (large) => compareSizes(small, large, Number(tasks)))
  })
}

/** The same read, one after the other: when idle, and from the request of a plan run until it is applied. */
export function benchReadsWhilePlanning({ seconds }: { seconds: string }): Promise<void> {
  return withTasks(100_000, async (product) => {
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
