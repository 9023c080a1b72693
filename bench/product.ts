import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'

/** The built product on an empty data folder, as its first administrator. */
export interface Product {
  url: string
  /** Its data folder. */
  data: string
  token: string
  pid: number
  postgresPid: number
  /** As the superuser. */
  databaseUrl: string
  /** The first root field. Errors and user errors throw. */
  ask<Result>(query: string, variables?: object): Promise<Result>
  upsert(type: string, rows: object[]): Promise<unknown>
  /** Waits until the run is applied, and returns some of its fields. */
  plan<Result>(input: object, fields: string): Promise<Result>
  /** Runs SQL in its database, as the superuser. */
  sql(statement: string): Promise<void>
  /** Of the Node process, with its threads. Linux only. */
  peakMemoryMiB(): number
}

export const COMMAND = 'dist/fieldgraph.js'

const SECRET = 'only-for-a-benchmark'

async function connect(url: string, pid: number, data: string): Promise<Product> {
  const body = new URLSearchParams({ grant_type: 'client_credentials', client_id: 'admin', client_secret: SECRET })
  const grant = (await (await fetch(`${url}/token`, { method: 'POST', body })).json()) as { access_token: string }
  const headers = { authorization: `Bearer ${grant.access_token}`, 'content-type': 'application/json' }

  async function ask<Result>(query: string, variables?: object): Promise<Result> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    })
    const { data, errors } = (await response.json()) as {
      data?: Record<string, { userErrors?: unknown[] }>
      errors?: unknown[]
    }
    const [result] = Object.values(data ?? {})
    const [fault] = errors ?? result?.userErrors ?? []
    if (fault) throw new Error(JSON.stringify(fault))
    return result as Result
  }

  async function plan<Result>(input: object, fields: string): Promise<Result> {
    const { planRun } = await ask<{ planRun: { id: string } }>(
      'mutation ($input: PlanTasksInput!) { planTasks(input: $input) { planRun { id } userErrors { message } } }',
      { input },
    )
    for (;;) {
      const { status } = await ask<{ status: string }>(`{ planRun(id: "${planRun.id}") { status } }`)
      if (status === 'APPLIED') return ask(`{ planRun(id: "${planRun.id}") { ${fields} } }`)
      if (status === 'FAILED') throw new Error('The plan run failed')
      await sleep(200)
    }
  }

  const [postgresPid, , , port] = readFileSync(join(data, 'postgres/cluster/postmaster.pid'), 'utf8').split('\n')
  const databaseUrl = `postgres://fieldgraph:${readFileSync(join(data, 'database-password'), 'utf8')}@127.0.0.1:${port}/postgres`
  return {
    url,
    data,
    pid,
    postgresPid: Number(postgresPid),
    databaseUrl,
    token: grant.access_token,
    ask,
    plan,
    async sql(statement) {
      const client = new pg.Client(databaseUrl)
      await client.connect()
      await client.query(statement).finally(() => client.end())
    },
    upsert: (type, rows) =>
      ask(
        `mutation ($rows: [${type}Input!]!) { upsert${type}s(${type.toLowerCase()}s: $rows) { userErrors { path message } } }`,
        { rows },
      ),
    peakMemoryMiB: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024,
  }
}

export async function withProduct(work: (product: Product) => Promise<void>): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), 'fieldgraph-bench-'))
  const env = { ...process.env, DATABASE_URL: '', FIELDGRAPH_ADMIN_SECRET: SECRET, FIELDGRAPH_LOG_LEVEL: 'warn' }
  const child = spawn(process.execPath, [COMMAND, 'start', '--port', '0', '--data', data], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on('data', (chunk) => /http\S+(?=\/graphql)/.exec(String(chunk))?.forEach(resolve))
      void closed.then(() => reject(new Error('The server did not start')))
    })
    await work(await connect(url, child.pid!, data))
  } finally {
    child.kill()
    await closed
    rmSync(data, { recursive: true, force: true })
  }
}
