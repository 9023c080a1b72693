import { describe, expect, test } from 'vitest'
import { openBoard } from '../support/board.ts'
import { lacksBrowser } from '../support/browser.ts'
import { ERRORS, newCompany } from '../support/client.ts'
import { newUser } from '../support/oauth.ts'
import { line, shop } from '../support/sales.ts'
import { at, day, fleet, hours, key, km, LUNCH, placed, task, van } from '../support/schedule.ts'

const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>'

describe.skipIf(lacksBrowser)('what the board shows', () => {
  test("a row has its shift, break, absence and travel, in the territory's zone and not the browser's", async () => {
    const company = await fleet(
      [van('Ada', { timeZone: 'Asia/Tokyo', ...hours('08:00', '17:00', LUNCH) })],
      [
        task('Early', { earliest: at('00:00'), ...placed('Ada', '00:00') }),
        task('Late', { earliest: at('00:00'), geocode: km(40), ...placed('Ada', '05:00') }),
      ],
    )
    await company.call('updateTerritory', { input: { name: 'north', timeZone: 'Asia/Tokyo' } }, ERRORS)
    await company.store('Absence', [{ resource: key('Ada'), from: at('07:00'), to: at('08:00'), reason: 'Dentist' }])
    const board = await openBoard(company, { timezoneId: 'America/Denver' })
    await expect.poll(board.drawn).toEqual(['Ada: 09:00–10:00 Early, Planned', 'Ada: 14:00–15:00 Late, Planned'])
    expect(await board.text('.zone')).toContain('Times in Asia/Tokyo')

    const [nine, ten] = [await board.spot('Ada', '09:00'), await board.spot('Ada', '10:00')]
    const spans = async (kind) => {
      const boxes = await Promise.all(
        (await board.page.locator(`.vis-item.${kind}`).all()).map((each) => each.boundingBox()),
      )
      const hour = (x) => Math.round(6 * (9 + (x - nine.x) / (ten.x - nine.x))) / 6
      return boxes.map(({ x, width }) => [hour(x), hour(x + width)]).sort((a, b) => a[0] - b[0])
    }
    expect(await spans('shift')).toEqual([[8, 17]])
    expect(await spans('absence')).toEqual([[16, 17]])
    expect((await spans('break')).map(([from, to]) => to - from)).toEqual([0.5])
    expect((await spans('travel')).map(([from, to]) => Math.round(60 * (to - from)))).toEqual([10, 30, 40])

    await company.store('Absence', [{ resource: key('Ada'), from: at('01:00'), to: at('01:30') }])
    await expect
      .poll(() => spans('absence'))
      .toEqual([
        [10, 10.5],
        [16, 17],
      ])
  })

  test('shifts stay on their rows when the window changes size', async () => {
    const company = await fleet(Array.from({ length: 14 }, (_, index) => van(`Van ${index}`)))
    const board = await openBoard(company, { viewport: { width: 2560, height: 1440 } })
    await board.row('Van 13').waitFor()
    await board.page.setViewportSize({ width: 1280, height: 720 })
    const tops = (selector) =>
      board.page.locator(selector).evaluateAll((all) =>
        all
          .map((each) => Math.round(each.getBoundingClientRect().top))
          .sort((a, b) => a - b)
          .slice(0, 6),
      )
    await expect
      .poll(async () => [await tops('.vis-item.shift'), await tops('[data-resource]')].map(String))
      .toSatisfy(([shifts, rows]) => shifts === rows)
  })

  test('an unplanned task says why, and what would let it in, and can be searched for', async () => {
    const company = await fleet(
      [van('Ada')],
      [task('Café', { street: 'Mühlweg 1' }), task('Night job', { earliest: at('20:00'), latest: at('21:00') })],
    )
    const board = await openBoard(company)
    await expect
      .poll(() => board.card('Night job').innerText())
      .toMatch(/Ada does not work within the task's time.* Ada: Allow 4 hours 10 minutes earlier/)
    await board.page.getByLabel('Search unplanned tasks').fill('muhlweg cafe')
    await expect.poll(() => board.text('.unplanned li')).toMatch(/^Café .* Fits Ada, .* 08:10\. Plan$/)
    await board.press('Plan Café')
    await expect.poll(company.board).toEqual(['Ada: Café@08:10'])
  })

  test('the panel creates and edits a task, books a slot, and shows history and the account', async () => {
    const company = await fleet([van('Ada')])
    await (await shop({}, company)).issued({ lines: [line('hour', 2)] })
    const board = await openBoard(company, { locale: 'en-GB' })
    const fill = async (fields) => {
      for (const [label, value] of Object.entries(fields))
        await board.page.locator('.panel').getByLabel(label).fill(value)
    }
    await board.press('New task')
    await fill({ Name: 'Leak', Position: '0, 0.1', Account: 'A', Skill: 'gas &&' })
    await board.press('Create')
    await expect.poll(() => board.text('.panel .fault')).toContain('position')
    await fill({ Skill: '' })
    await board.press('Create')
    await board.card('Leak').waitFor()
    await fill({ Minutes: '45' })
    await board.press('Save')
    await expect.poll(() => board.card('Leak').innerText()).toContain('45 min')

    await board.press('Slots')
    await board.page
      .getByRole('button', { name: /^Book / })
      .first()
      .click()
    await board.stop('Leak').waitFor()
    expect(await board.text('.panel .summary')).toContain('Appointment: ')
    await board.press('History')
    await expect.poll(() => board.text('.panel .rows')).toMatch(/Test user .*Estimated duration: 60 → 45 .*Created/)
    await board.press('Account')
    await expect.poll(() => board.text('.panel .content')).toMatch(/Acme Balance €238.00 .*Invoice .*€238.00/)
    await board.press('Undo move')
    await board.card('Leak').waitFor()
    expect((await company.ask('{ tasks { nodes { appointment { from } } } }')).nodes).toEqual([{ appointment: null }])
    expect(board.complaints).toEqual([])
  })

  test('the map follows the selection both ways, and shows positions as they are reported', async () => {
    const company = await fleet(
      [van('Ada'), van('Bob')],
      [
        task('Near', placed('Ada', '09:00')),
        task('Far', { geocode: km(30), ...placed('Ada', '12:00') }),
        task('Other', placed('Bob', '09:00')),
      ],
    )
    const board = await openBoard(company)
    await board.stop('Near').click()
    await expect.poll(() => board.text('.map .number')).toBe('1 2')
    expect(await board.text('.map .number.selected')).toBe('1')
    await board.page.locator('.map .number', { hasText: '2' }).click()
    await expect.poll(() => board.text('.vis-item.selected')).toBe('Far')

    const report = (distance) =>
      company.call('reportPositions', { positions: [{ resource: key('Ada'), geocode: km(distance) }] }, ERRORS)
    const gap = async (number) =>
      Math.abs(
        (await board.page.locator('.pin:has(.van)').boundingBox()).x -
          (await board.page.locator('.pin', { hasText: number }).boundingBox()).x,
      )
    await report(10)
    await expect.poll(() => gap('1')).toBeLessThan(2)
    await report(30)
    await expect.poll(() => gap('2')).toBeLessThan(2)
  })

  test.for(['light', 'dark'])(
    'markup shows as text, and axe finds nothing serious, in the %s theme',
    async (colorScheme) => {
      const company = await fleet(
        [van('Ada', { name: MARKUP })],
        [task('a', { name: MARKUP, ...placed('Ada', '09:00') }), task('b', { name: MARKUP, skill: 'soot' }), task('c')],
        await newCompany({ name: MARKUP }),
      )
      await company.store('Absence', [{ resource: key('Ada'), from: at('13:00'), to: at('17:00'), reason: MARKUP }])
      await company.call('reportPositions', { positions: [{ resource: key('Ada'), geocode: km(5) }] }, ERRORS)
      const board = await openBoard(company, { colorScheme })
      await board.stop(MARKUP).click()
      await board.page.locator('.advice.blocked').waitFor()
      for (const part of ['h1', '.row-label strong', '.vis-item.stop', '.vis-item.absence', '.panel h2', '.map .van'])
        await expect.poll(() => board.text(part)).toBe(MARKUP)
      expect(await board.text('.unplanned')).toContain(MARKUP)
      expect(await board.page.locator('img[src=x], b:text("bold")').count()).toBe(0)
      expect(await board.seriousFindings()).toEqual([])
      await board.press('History')
      await board.page.getByText('Created').waitFor()
      expect(await board.seriousFindings()).toEqual([])

      const brightness = () =>
        board.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)))
      expect((await brightness()) > 128).toBe(colorScheme === 'light')
      await board.page.getByRole('button', { name: /^Use the .* theme/ }).click()
      await board.page.reload()
      await board.stop(MARKUP).waitFor()
      expect((await brightness()) > 128).toBe(colorScheme === 'dark')
      expect(board.complaints).toEqual([])
    },
  )

  test('an empty company says so, and a role that cannot plan gets no such controls', async () => {
    const admin = await newCompany()
    await admin.store('Role', [{ externalId: 'viewer', name: 'Viewer', scopes: ['tasks:read', 'resources:read'] }])
    const board = await openBoard(admin, { user: await newUser(admin, 'viewer'), query: `date=${day()}` })
    await expect.poll(() => board.text('.cover')).toContain('No resources to show')
    expect(await board.text('.toolbar')).not.toMatch(/Optimise|New task/)
    await fleet([van('Ada')], [task('Boiler', placed('Ada', '09:00'))], admin)
    await expect.poll(board.drawn).toEqual(['Ada: 09:00–10:00 Boiler, Planned'])
  })
})
