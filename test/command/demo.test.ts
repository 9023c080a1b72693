import { exec } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { EXAMPLES } from '../../gateway/explorer/examples.ts'
import { lacksBrowser, openPage } from '../support/browser.ts'
import { adminOf } from '../support/client.ts'
import { ownServer } from '../support/own-server.ts'
import { dispatching, task } from '../support/schedule.ts'

const COUNTS = '{ tasks { totalCount } resources { totalCount } documents { totalCount } }'

test("the printed request and the explorer's examples work on the demo, which loads once", async () => {
  const server = await ownServer({ args: ['--demo'] })
  const { stdout } = await promisify(exec)(server.output.stdout.split('A request to paste:')[1])
  expect(JSON.parse(stdout).data.tasks).toMatchObject({
    totalCount: 312,
    nodes: Array(3).fill({ account: { name: expect.any(String) } }),
  })

  const admin = dispatching(await adminOf(server))
  const board = admin.subscribe(EXAMPLES.find((example) => example.includes('subscription')))
  for (const example of EXAMPLES.filter((each) => !each.includes('subscription'))) {
    const { data, errors } = await admin.send(example)
    expect([errors, Object.values(data).flatMap((payload) => payload.userErrors ?? [])]).toEqual([undefined, []])
  }
  const { nodes } = await admin.ask('{ planRuns { nodes { id } } }')
  expect(Object.values(await admin.outcome(nodes[0].id))).toContain('MISSING_SKILL')
  await expect
    .poll(() => board.events.flatMap(({ tasks }) => tasks).filter(({ scheduled }) => scheduled).length)
    .toBeGreaterThan(240)

  const counts = await admin.send(COUNTS)
  await server.stop()
  await ownServer({ data: server.data, port: server.port, args: ['--demo'] })
  expect(await admin.send(COUNTS)).toEqual(counts)
})

test('the demo stays out of a company that has data', async () => {
  const server = await ownServer()
  await (await adminOf(server)).store('Task', [task('real')])
  await server.stop()
  const restarted = await ownServer({ data: server.data, args: ['--demo'] })
  expect(restarted.output.stdout).toContain('without the demo')
  expect(await (await adminOf(restarted)).ask(COUNTS)).toEqual({ totalCount: 1 })
})

test.skipIf(lacksBrowser)('the explorer signs in and runs an example, with nothing from outside', async () => {
  const server = await ownServer({ args: ['--demo'] })
  const { page, complaints } = await openPage()
  await page.goto(`${server.url}/graphql`)
  const signIn = async (secret) => {
    await page.getByLabel('Secret').fill(secret)
    await page.getByRole('button', { name: 'Sign in' }).click()
  }
  await signIn('wrong')
  expect(await page.getByRole('alert').textContent()).toBe('The client or its secret is wrong.')
  await signIn(server.adminSecret())
  await page.getByRole('button', { name: /Execute query/ }).click()
  await expect.poll(() => page.locator('.result-window').textContent()).toContain('"totalCount": 312')
  expect(complaints).toEqual([])
})
