import { setTimeout as sleep } from 'node:timers/promises'
import { createClient } from 'graphql-ws'
import pg from 'pg'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { seededRandom } from '../../packages/solver/src/index.ts'
import { adminOf } from '../support/client.ts'
import { attemptUpload, exported } from '../support/files.ts'
import { barePostgres, freePorts, SECRETS } from '../support/installation.ts'
import { testFolder } from '../support/own-server.ts'
import { launch, readDatabase } from '../support/product.ts'
import { line, shop } from '../support/sales.ts'
import { fleet, km, task, van } from '../support/schedule.ts'

const FAULTS = Number(process.env.FIELDGRAPH_TEST_FAULTS ?? 4)
const SEED = Number(process.env.FIELDGRAPH_TEST_SEED ?? 1)
const STOCK = 1_000_000

/** A server and a worker on a PostgreSQL of their own, and the ways to hurt them. */
async function victim() {
  const data = testFolder()
  const [postgres, [port]] = [await barePostgres(data), await freePorts(1)]
  const env = { ...SECRETS, DATABASE_URL: postgres.url }
  const start = (part) =>
    launch({ data, port: part === 'api' ? port : 0, args: ['--part', part, '--url', `http://127.0.0.1:${port}`], env })
  const [api, worker] = await Promise.all(['api', 'worker'].map(start))
  const running = { api, worker }
  onTestFailed(() => console.error(running.worker.output.stderr.slice(-6000)))
  onTestFinished(() => Promise.all(Object.values(running).map((each) => each.stop())).then(postgres.stop))

  async function sql(text) {
    const client = new pg.Client(postgres.url).on('error', () => {})
    await client.connect()
    return (await client.query(text).finally(() => client.end())).rows
  }
  const until = (text) =>
    expect.poll(() => sql(text), { interval: 100, message: text, timeout: 200_000 }).not.toHaveLength(0)
  async function kill(part) {
    const { code, stderr } = await running[part].stop('SIGKILL')
    expect(code, `the ${part} had ended by itself: ${stderr.slice(-2000)}`).toBeNull()
    running[part] = await start(part)
  }

  const faults = {
    server: () => kill('api'),
    worker: () =>
      until(
        "SELECT FROM scheduling.plan_run, graphile_worker.jobs WHERE status = 'RUNNING' AND queue_name LIKE 'plan %' AND locked_at IS NOT NULL",
      ).then(() => kill('worker')),
    async postgres() {
      const { pid } = readDatabase(data)
      // It stops without a checkpoint, and must recover as from a crash.
      process.kill(pid, 'SIGQUIT')
      await expect.poll(() => readDatabase(data).pid).not.toBe(pid)
      await until('SELECT')
    },
    listener: () => until("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query LIKE 'LISTEN%'"),
  }
  return { server: api, sql, until, faults }
}

/** A board that resumes from its last cursor after any loss. */
function resumingBoard({ url, token }, territory, after) {
  const board = { tasks: new Map(), cursors: [], resumes: -1 }
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${token}` },
    retryAttempts: 0,
  })
  const query =
    'subscription ($territory: String, $after: String) { scheduleChanged(territory: $territory, after: $after) { cursor removedTaskIds tasks { id version name } } }'
  let isOver = false
  async function follow() {
    for await (const { data } of client.iterate({
      query,
      variables: { territory, after: board.cursors.at(-1) ?? after },
    })) {
      if (!data) continue
      board.cursors.push(data.scheduleChanged.cursor)
      for (const each of data.scheduleChanged.tasks) board.tasks.set(each.id, each)
      for (const id of data.scheduleChanged.removedTaskIds) board.tasks.delete(id)
    }
  }
  void (async () => {
    for (; !isOver; await sleep(200)) await follow().catch(() => board.resumes++)
  })()
  onTestFinished(() => ((isOver = true), client.dispose().catch(() => {})))
  return board
}

/** Repeats a request until it is answered, as a client does that cannot know whether it was carried out. */
async function acknowledged(send) {
  for (const deadline = Date.now() + 400_000; ; await sleep(150)) {
    const answer = await send().catch((error) => (Date.now() > deadline ? Promise.reject(error) : undefined))
    expect(answer?.userErrors ?? []).toEqual([])
    if (answer) return answer
  }
}

test(`nothing is lost or booked twice in ${FAULTS} faults`, { timeout: 180_000 + FAULTS * 20_000 }, async () => {
  const { server, sql, until, faults } = await victim()
  const company = await fleet([van('v'), van('w')], [], await shop({}, await adminOf(server)))
  await company.receive([line('valve', STOCK)])
  const after = await company.ask('{ scheduleCursor }')
  const boards = [null, 'north'].map((territory) => resumingBoard(company, territory, after))
  const told = { numbers: [], names: new Map(), runs: [], imports: [] }
  const ended = (read) => acknowledged(() => read().then((job) => job.finishedAt && job))

  const traffic = {
    async invoicing(step) {
      const { document } = await acknowledged(() =>
        company.save({ kind: 'INVOICE', lines: [line('valve', 1)] }, `draft ${step}`),
      )
      told.numbers.push((await acknowledged(() => company.issue(document.id, `issue ${step}`))).document.number)
    },
    async editing(step) {
      const edit = task(`t${step % 20}`, { name: `Edit ${step}`, geocode: km(1 + (step % 20)), estimatedDuration: 20 })
      await acknowledged(() => company.upsert('Task', [edit, task(`new${step}`, { territory: 'south' })]))
      told.names.set(edit.externalId, edit.name).set(`new${step}`, `new${step}`)
    },
    async planning(step) {
      const { planRun } = await acknowledged(() =>
        company.requestPlan({ territories: ['north'], seconds: 0.5, seed: step }, `plan ${step}`),
      )
      told.runs.push(await ended(() => company.ask(`{ planRun(id: "${planRun.id}") { status failure finishedAt } }`)))
    },
    async importing(step) {
      const rows = Array.from({ length: 10 }, (_, index) => task(`i${step}-${index}`, { territory: 'south' }))
      const { id } = await acknowledged(() =>
        attemptUpload(company, 'tasks', JSON.stringify(rows), { wait: step % 2 === 0 }).then((job) => job.id && job),
      )
      told.imports.push((await ended(() => company.ask(`{ importJob(id: "${id}") { status finishedAt } }`))).status)
      for (const { name } of rows) told.names.set(name, name)
    },
  }
  await company.store('Task', [task('t0')])
  let isCalm = false
  const driving = Object.values(traffic).map(async (act) => {
    for (let step = 0; !isCalm; await sleep(100)) await act(step++)
  })

  const random = seededRandom(SEED)
  async function strike() {
    // Each four faults are one of each kind.
    for (let count = 0, kinds = []; count < FAULTS && !isCalm; count++) {
      if (kinds.length === 0) kinds = Object.keys(faults)
      await sleep(300 + 1500 * random())
      await faults[kinds.splice(Math.floor(random() * kinds.length), 1)[0]]()
    }
  }
  await Promise.all([strike(), ...driving].map((work) => work.finally(() => (isCalm = true))))
  await until('SELECT WHERE NOT EXISTS (SELECT FROM graphile_worker.jobs)')

  const count = told.numbers.length
  expect(told.numbers.map((number) => Number(/\d+$/.exec(number)[0]))).toEqual(
    Array.from({ length: count }, (_, index) => index + 1),
  )
  expect((await sql('SELECT number FROM sales.document ORDER BY id')).map(({ number }) => number)).toEqual(told.numbers)
  expect([await company.balance(), await company.stock()]).toEqual([
    ((count * 1190) / 100).toFixed(2),
    `${STOCK - count}`,
  ])
  expect(new Map((await exported(company, 'tasks')).map(({ externalId, name }) => [externalId, name]))).toEqual(
    told.names,
  )
  const failures = told.runs.filter(({ status }) => status !== 'APPLIED').map(({ failure }) => failure)
  expect(failures.filter((failure) => !failure.includes('interrupted 6 times'))).toEqual([])
  expect(await sql('SELECT FROM scheduling.plan_run')).toHaveLength(told.runs.length)
  expect(new Set(told.imports)).toEqual(new Set(['APPLIED']))
  expect(await sql('SELECT id FROM platform.import WHERE finished_at IS NULL')).toEqual([])
  for (const [board, condition] of [
    [boards[0], 'true'],
    [boards[1], "territory = 'north'"],
  ]) {
    const stored = await sql(`SELECT id, version, name FROM scheduling.task WHERE ${condition}`)
    await expect.poll(() => board.tasks).toEqual(new Map(stored.map((row) => [row.id, row])))
    expect(new Set(board.cursors).size).toBe(board.cursors.length)
    expect(board.resumes).toBeGreaterThan(0)
  }
  console.info(
    `${FAULTS} faults: ${count} invoices, ${told.runs.length} plan runs (${failures.length} given up), ${told.imports.length} imports, ${told.names.size} tasks, ${boards[0].cursors.length} events`,
  )
})
