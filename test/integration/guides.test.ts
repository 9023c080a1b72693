import { spawn } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { adminOf, newCompany } from '../support/client.ts'
import { freePort } from '../support/loopback.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { cleanEnv, ROOT } from '../support/product.ts'
import { task } from '../support/schedule.ts'

const read = (page) => readFileSync(join(ROOT, 'docs', page), 'utf8')
const code = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block).join('\n')

function project() {
  const folder = testFolder()
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  return folder
}

test("the partners' guide leads from client credentials to a verified webhook", async () => {
  const server = await ownServer({ env: { FIELDGRAPH_OUTBOUND_ALLOW: '127.0.0.1' } })
  const [cwd, port] = [project(), await freePort()]
  const here = (text) => text.replaceAll('http://127.0.0.1:4000', server.url).replaceAll('8080', port)
  writeFileSync(join(cwd, 'receiver.mjs'), here(code('partners.md', 'js')))
  const script = `set -e; npx() { shift; node "${ROOT}/dist/fieldgraph.js" "$@"; }\n${here(code('partners.md', 'sh'))}`
  const shell = spawn('bash', ['-c', script], {
    cwd,
    detached: true,
    env: { ...cleanEnv, NO_COLOR: '1', FIELDGRAPH_DATA: server.data },
  })
  // The shell leads a group, which holds the receiver too.
  onTestFinished(() => void process.kill(-shell.pid))
  let output = ''
  for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (chunk) => (output += chunk))
  for (const text of ["key: '4712'", 'Verified task.created 4711', 'Verified task.created 4712', '\nRing twice\n'])
    await expect.poll(() => output).toContain(text)
  expect((await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body: '{}' })).status).toBe(401)
})

test("the frontend's guide lists tasks, changes one, and follows them across a restart", async () => {
  const server = await ownServer()
  const company = await adminOf(server)
  await company.store('Account', [{ externalId: 'A', name: 'Acme' }])
  await company.store('Task', [task('First', { accountNumber: 'A' })])
  const path = join(project(), 'client.mjs')
  writeFileSync(path, code('frontend.md', 'js'))
  vi.stubGlobal('WebSocket', WebSocket)
  onTestFinished(() => vi.unstubAllGlobals())
  const { connect, followTasks, rename } = await import(path)

  const client = connect(server.url, () => company.token)
  let shown
  onTestFinished(await followTasks(client, (tasks) => (shown = tasks)))
  const [first] = shown
  expect(first).toMatchObject({ name: 'First', account: { name: 'Acme' } })
  expect(await rename(client, first, 'Renamed')).toEqual([])
  expect(await rename(client, first, 'Stale')).toMatchObject([{ code: 'VERSION_CONFLICT' }])
  await expect.poll(() => shown[0].name).toBe('Renamed')
  await server.stop()
  await ownServer({ data: server.data, port: server.port })
  await company.store('Task', [task('Second')])
  await expect.poll(() => shown.map(({ name }) => name)).toEqual(['Renamed', 'Second'])
})

test('the page on webhooks names every event type, in the row of its scope', async () => {
  const rows = read('webhooks.md').split('\n')
  for (const { name, scope } of await (await newCompany()).ask('{ webhookEventTypes { name scope } }')) {
    const [entity, happening] = name.split('.')
    expect(
      rows.find((row) => row.includes(`\`${scope}\``)),
      name,
    ).toMatch(new RegExp(`\`${entity}\\.([^;]*\\.)?${happening}\``))
  }
})
