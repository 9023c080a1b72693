import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, inject, test } from 'vitest'
import { openBoard } from '../support/board.ts'
import { lacksBrowser } from '../support/browser.ts'
import { adminOf, ERRORS } from '../support/client.ts'
import { serve } from '../support/loopback.ts'
import { SOON } from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { at, day, fleet, placed, task, van } from '../support/schedule.ts'

const demoUser = ({ data }) => ({
  email: 'dispatch@example.com',
  password: readFileSync(join(data, 'demo-password'), 'utf8').trim(),
})

test('the root leads to the board, which allows no inline or outside code', async () => {
  const response = await fetch(inject('server').url)
  expect(new URL(response.url).pathname).toBe('/board')
  const policy = response.headers.get('content-security-policy')
  expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;")
  expect(policy).not.toContain('unsafe')
})

describe.skipIf(lacksBrowser)("the board's connection", () => {
  test('the simulated demo moves, on tiles from the setting, and resumes from its cursor after a restart', async () => {
    const tilePaths = []
    const tiles = await serve(({ url }, response) => {
      tilePaths.push(url)
      response.end(PNG.sync.write(new PNG({ width: 1, height: 1 })))
    })
    const env = { FIELDGRAPH_MAP_TILES: `${tiles.url}/{z}/{x}/{y}.png`, FIELDGRAPH_MAP_ATTRIBUTION: '© <Test> maps' }
    const server = await ownServer({ args: ['--demo', '--simulate'], env })
    const board = await openBoard(server, { user: demoUser(server), query: 'span=week' })
    await board.page.locator('.vis-item:is(.en_route, .started)').first().waitFor({ state: 'attached' })
    await board.page.locator('.map .van').first().waitFor()
    expect(tilePaths).toContainEqual(expect.stringMatching(/^\/\d+\/\d+\/\d+\.png$/))
    expect(await board.text('.leaflet-control-attribution')).toContain('© <Test> maps')

    const company = await fleet(
      [van('Ada', { territories: ['west'] })],
      [task('Boiler', { territory: 'west' })],
      await adminOf(server),
    )
    await board.page.getByLabel('Date').fill(day())
    await board.press('Day')
    await board.card('Boiler').waitFor()
    const loads = []
    board.page.on(
      'request',
      (request) =>
        (request.isNavigationRequest() || /query Tasks\b/.test(request.postData())) && loads.push(request.url()),
    )
    await server.stop()
    await expect.poll(() => board.text('.banner')).toContain('The connection is lost')

    // The change is made on another port, so the board can only learn of it from the log.
    const elsewhere = await ownServer({ data: server.data })
    await (
      await fleet([], [], await adminOf(elsewhere))
    ).must('scheduleTask', { task: 'Boiler', resource: 'Ada', start: at('10:00') })
    await elsewhere.stop()
    await ownServer({ data: server.data, port: server.port, env })
    await expect.poll(board.drawn).toEqual([expect.stringMatching(/^Ada: .* Boiler, Planned$/)])
    expect(await board.text('.banner')).toBe('')
    await company.must('unscheduleTask', { task: 'Boiler' })
    await board.card('Boiler').waitFor()
    expect([loads, board.complaints]).toEqual([[], []])
  })

  test('a token that is no longer accepted is renewed, and a sign-in that has ended is announced', async () => {
    const company = await fleet([van('Ada')], [task('Boiler', placed('Ada', '09:00'))])
    const board = await openBoard(company)
    const { page } = board
    const request = page.waitForRequest('**/graphql')
    await board.stop('Boiler').click()
    const token = (await request).headers().authorization.replace('Bearer ', '')

    const renewal = {}
    const held = new Promise((resolve) => (renewal.release = resolve))
    await page.route('**/token', (route) => held.then(() => route.continue()))
    await fetch(`${company.url}/revoke`, { method: 'POST', body: new URLSearchParams({ client_id: 'board', token }) })
    await expect.poll(() => board.text('.banner'), SOON).toContain('Your sign-in has expired')
    await company.must('scheduleTask', { task: 'Boiler', resource: 'Ada', start: at('11:00') })
    renewal.release()
    await expect.poll(board.drawn, SOON).toEqual(['Ada: 11:00–12:00 Boiler, Planned'])
    expect(await board.text('.connection')).toBe('Live')

    await company.call('signOutUser', { user: { id: board.user.id } }, ERRORS)
    await expect.poll(() => board.text('.banner'), SOON).toContain('Your sign-in has ended')
    await board.press('Sign in')
    await page.getByLabel('Password').waitFor()
  })
})
