// Records this version's schema, and a database that it has filled, in releases/VERSION. CI holds every later version to them.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const COMMAND = 'dist/fieldgraph.js'
const folder = join('releases', JSON.parse(readFileSync('package.json', 'utf8')).version)
if (existsSync(folder)) {
  console.error(`${folder} is recorded already. Raise the version in package.json first.`)
  process.exit(1)
}

const data = mkdtempSync(join(tmpdir(), 'fieldgraph-release-'))
// The recording is public, so it must hold none of the developer's own data or keys.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(FIELDGRAPH_(?!POSTGRES_BIN)|DATABASE_URL$)/.test(name)),
)
const server = spawn(process.execPath, [COMMAND, 'start', '--demo', '--port', '0', '--data', data], {
  env: { ...env, FIELDGRAPH_LOG_LEVEL: 'warn' },
  stdio: ['ignore', 'pipe', 'inherit'],
})
const closed = once(server, 'close')

try {
  const [banner] = await Promise.race([once(server.stdout, 'data'), closed])
  const url = /http\S+(?=\/graphql)/.exec(String(banner))?.[0]
  const secret = readFileSync(join(data, 'admin-secret'), 'utf8')
  const body = new URLSearchParams({ grant_type: 'client_credentials', client_id: 'admin', client_secret: secret })
  const { access_token: token } = await (await fetch(`${url}/token`, { method: 'POST', body })).json()
  const query = readFileSync('scripts/release.graphql', 'utf8')

  /**
   * @param {string} operationName
   * @param {object} [variables]
   */
  async function ask(operationName, variables) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
    const answer = await (
      await fetch(`${url}/graphql`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ query, operationName, variables }),
      })
    ).text()
    if (/"(errors|userErrors)":\[\{/.test(answer)) throw new Error(answer)
    return JSON.parse(answer).data
  }

  const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10)
  const { planTasks, accounts, items } = { ...(await ask('Plan', { day: tomorrow })), ...(await ask('Keys')) }
  const account = accounts.nodes[0]
  const { saveDocument } = await ask('Draft', { account, item: items.nodes[0] })
  await ask('Book', { account, document: saveDocument.document })
  for (let status = ''; status !== 'APPLIED'; await sleep(200)) {
    status = (await ask('Run', planTasks.planRun)).planRun.status
    if (status === 'FAILED') throw new Error('The plan run failed')
  }

  const answer = await ask('Stored')
  mkdirSync(folder, { recursive: true })
  execFileSync(process.execPath, [COMMAND, 'backup', join(folder, 'data.backup'), '--data', data], { env })
  copyFileSync('schema.graphql', join(folder, 'schema.graphql'))
  writeFileSync(join(folder, 'answer.json'), `${JSON.stringify({ query, operationName: 'Stored', answer })}\n`)
  console.log(`Recorded ${folder}. Commit it, and never change it.`)
} finally {
  server.kill()
  await closed
  rmSync(data, { recursive: true, force: true })
}
