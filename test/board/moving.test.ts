import { describe, expect, test } from 'vitest'
import { onBoard, openBoard } from '../support/board.ts'
import { lacksBrowser } from '../support/browser.ts'
import { at, day, fleet, km, placed, task, van } from '../support/schedule.ts'

describe.skipIf(lacksBrowser)('moving tasks on the board', () => {
  test('a drag schedules, moves and unschedules, shows in a second window, and can be undone', async () => {
    const company = await fleet([van('Ada'), van('Bob')], [task('Boiler')])
    const board = await openBoard(company)
    const second = onBoard(await board.page.context().newPage())
    await second.page.goto(board.page.url())
    await second.card('Boiler').waitFor()

    await board.drag(board.card('Boiler'), await board.spot('Ada', '10:00'))
    await expect.poll(second.drawn).toEqual(['Ada: 10:00–11:00 Boiler, Planned'])
    expect(await second.text('.unplanned')).toContain('Nothing is waiting')
    await expect.poll(() => second.row('Ada').innerText()).toContain('1 stop · 20 km')

    await board.drag(board.stop('Boiler'), await board.spot('Bob', '13:30'))
    await expect.poll(second.drawn).toEqual(['Bob: 13:30–14:30 Boiler, Planned'])
    await board.press('Undo')
    await expect.poll(company.board).toEqual(['Ada: Boiler@10:00'])

    await expect.poll(board.drawn).toEqual(['Ada: 10:00–11:00 Boiler, Planned'])
    await board.drag(board.stop('Boiler'), { x: 100, y: 400 })
    await second.card('Boiler').waitFor()
    expect(await company.board()).toEqual([])
    await board.press('Undo')
    await expect.poll(company.board).toEqual(['Ada: Boiler@10:00'])
    expect(board.complaints).toEqual([])
  })

  test('a refused drop snaps back and names the constraint, and a soft one can be overridden', async () => {
    const company = await fleet(
      [van('Ada', { skills: ['gas'] }), van('Bob')],
      [task('Boiler', { skill: 'gas', latest: at('11:00'), ...placed('Ada', '09:00') })],
    )
    const board = await openBoard(company)
    await board.drag(board.stop('Boiler'), await board.spot('Bob', '10:00'))
    await expect.poll(() => board.text('.toast.refused')).toMatch(/Bob.*gas/)
    expect(await board.text('.toast.refused')).not.toContain('anyway')
    await board.page.locator('.ghost').waitFor({ state: 'detached' })
    expect(await board.drawn()).toEqual(['Ada: 09:00–10:00 Boiler, Planned'])
    expect(await company.board()).toEqual(['Ada: Boiler@09:00'])

    await board.drag(board.stop('Boiler'), await board.spot('Ada', '14:00'))
    await board.press('Do it anyway')
    await expect
      .poll(board.drawn)
      .toEqual([expect.stringMatching(/^Ada: 14:00–15:00 Boiler, Planned, (late|at risk)$/)])
  })

  test('an undo puts back the stops that a move shifted, and never overwrites a colleague', async () => {
    const company = await fleet([van('Ada')], [task('First', placed('Ada', '09:00')), task('Second')])
    const board = await openBoard(company)
    await board.drag(board.card('Second'), await board.spot('Ada', '08:30'))
    await expect.poll(company.board).toEqual(['Ada: Second@08:30 First@09:30'])
    await board.press('Undo')
    await expect.poll(company.board).toEqual(['Ada: First@09:00'])

    await board.drag(board.card('Second'), await board.spot('Ada', '12:00'))
    await board.stop('Second').waitFor()
    await company.must('scheduleTask', { task: 'Second', resource: 'Ada', start: at('15:00') })
    await board.press('Undo move')
    await expect.poll(() => board.text('.toast.refused')).toContain('Someone else has changed')
    expect(await company.board()).toEqual(['Ada: First@09:00 Second@15:00'])
  })

  test('all of it works by keyboard', async () => {
    const company = await fleet([van('Ada'), van('Bob')], [task('Boiler'), task('Meter', placed('Ada', '09:00'))])
    const board = await openBoard(company)
    await board.card('Boiler').waitFor()
    await board.page.getByLabel('Search unplanned tasks').focus()
    await board.keys('Tab', 'm', 'ArrowDown', 'Shift+ArrowRight', 'ArrowRight')
    expect(await board.text('.notices')).toMatch(/Bob, Mon .* 09:05/)
    await board.keys('Enter')
    await expect.poll(company.board).toEqual(['Ada: Meter@09:00', 'Bob: Boiler@09:05'])

    await board.page.locator('.timeline:focus').waitFor()
    await board.keys('ArrowUp', 'm', 'ArrowRight', 'Escape', 'u')
    await board.card('Meter').waitFor()
    expect(await company.board()).toEqual(['Bob: Boiler@09:05'])
    await board.keys('Control+z')
    await expect.poll(company.board).toEqual(['Ada: Meter@09:00', 'Bob: Boiler@09:05'])
  })

  test('in the week, a drop names the day and the server finds the time', async () => {
    const company = await fleet([van('Ada')], [task('Boiler', { geocode: km(20), latest: at('16:00', 4) })])
    const board = await openBoard(company, { query: `date=${day(3)}&span=week` })
    await board.row('Ada').waitFor()
    const { x } = await board.page.locator('.vis-text.vis-minor', { hasText: 'Wed' }).boundingBox()
    await board.drag(board.card('Boiler'), { x: x + 60, y: (await board.row('Ada').boundingBox()).y + 10 })
    await expect.poll(() => company.read('Boiler', 'scheduled')).toEqual({ scheduled: at('08:20', 2) })
  })

  test('optimising can be cancelled, discarded and applied', async () => {
    const tasks = Array.from({ length: 10 }, (_, index) =>
      task(`Job ${index}`, { geocode: km(((index * 7) % 10) + 1), estimatedDuration: 30 }),
    )
    const company = await fleet([van('Ada'), van('Bob')], [...tasks, task('Chimney', { skill: 'soot' })])
    const board = await openBoard(company)
    async function start(seconds) {
      await board.press('Optimise')
      await board.page.getByLabel('Search time').selectOption(seconds)
      await board.press('Start')
    }
    const runs = async () =>
      (await company.ask('{ planRuns { nodes { status } } }')).nodes.map(({ status }) => status).sort()

    await start('60')
    await expect.poll(() => board.text('.curve')).toMatch(/Cost \d+ → \d+/)
    await board.press('Cancel')
    await expect.poll(runs).toEqual(['CANCELLED'])
    await start('2')
    await board.press('Discard')
    await expect.poll(runs).toEqual(['CANCELLED', 'DISCARDED'])
    expect(await company.board()).toEqual([])

    await start('2')
    await expect.poll(() => board.text('.figures')).toMatch(/Distance 0.0 km 20.0 km .* Unplanned 11 1 −10 Late 0 0/)
    expect(await board.seriousFindings()).toEqual([])
    await board.press('Apply')
    await expect.poll(async () => (await board.drawn()).length).toBe(10)
    await expect.poll(() => board.text('.unplanned li')).toMatch(/^Chimney .*soot/)
    expect(board.complaints).toEqual([])
  })
})
