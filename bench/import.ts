import { once } from 'node:events'
import { createReadStream, createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { request, type IncomingMessage } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '@fieldgraph/solver'
import { timed } from './figures.ts'
import { withProduct, type Product } from './product.ts'

interface Job {
  id: string
  status: string
  createdCount: number
  unchangedCount: number
}

/** As an ERP would write them, with local times. */
function* linesOf(count: number): Generator<string> {
  const random = seededRandom(1)
  const below = (limit: number): number => Math.floor(random() * limit)
  yield 'externalId,name,territory,street,postalCode,city,latitude,longitude,estimatedDuration,earliest,latest,skill,accountNumber,remarks\n'
  for (let index = 0; index < count; index++) {
    const day = `2030-03-${10 + below(18)}`
    const place = `Lindenstraße ${1 + below(99)},${10_000 + below(4000)},Berlin,${(52.3 + random() / 3).toFixed(5)},${(13.2 + random() / 2).toFixed(5)}`
    yield `order-${index},Customer ${below(20_000)},area ${below(8)},${place},${15 + 5 * below(12)},${day} 08:00,${day} 16:00,gas,C${below(20_000)},"Ring twice, use the side door"\n`
  }
}

async function upload({ url, token }: Product, path: string): Promise<Job> {
  const headers = { authorization: `Bearer ${token}` }
  const sending = request(`${url}/import/tasks`, { method: 'POST', headers })
  createReadStream(path).pipe(sending)
  let job = (await json(((await once(sending, 'response')) as [IncomingMessage])[0])) as Job
  while (job.status === 'QUEUED' || job.status === 'RUNNING') {
    await sleep(100)
    job = (await (await fetch(`${url}/import/${job.id}`, { headers })).json()) as Job
  }
  if (job.status !== 'APPLIED') throw new Error(JSON.stringify(job))
  return job
}

async function measure(product: Product, path: string, count: number): Promise<Record<string, number>> {
  await pipeline(linesOf(count), createWriteStream(path))
  const [importMs, { createdCount }] = await timed(() => upload(product, path))
  const peak = product.peakMemoryMiB()
  const [againMs, { unchangedCount }] = await timed(() => upload(product, path))
  if (createdCount !== count || unchangedCount !== count) throw new Error('The import has missed rows')
  // The database's own user writes and reads the file, in its data directory.
  await product.sql(
    `DO $$ BEGIN EXECUTE format('COPY scheduling.task TO %L', current_setting('data_directory') || '/tasks.copy'); END $$`,
  )
  await product.sql('TRUNCATE scheduling.task CASCADE; CHECKPOINT')
  const [copyMs] = await timed(() => product.sql(`COPY scheduling.task FROM 'tasks.copy'`))
  const seconds = (ms: number): number => +(ms / 1000).toFixed(2)
  return {
    tasks: count,
    'import, s': seconds(importMs),
    'COPY, s': seconds(copyMs),
    ratio: +(importMs / copyMs).toFixed(1),
    'again, s': seconds(againMs),
    'peak memory, MiB': Math.round(peak),
  }
}

/** Each size goes into an empty installation, from the first byte sent to the finished job. */
export async function benchImport({ rows }: { rows: string[] }): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'fieldgraph-bench-'))
  const results: object[] = []
  try {
    for (const count of rows)
      await withProduct(
        async (product) => void results.push(await measure(product, join(folder, 'tasks.csv'), Number(count))),
      )
  } finally {
    await rm(folder, { recursive: true })
  }
  console.table(results)
}
