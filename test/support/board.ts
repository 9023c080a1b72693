import { createRequire } from 'node:module'
import { readFileSync } from 'node:fs'
import { openPage } from './browser.ts'
import { newUser, PASSWORD } from './oauth.ts'
import { day } from './schedule.ts'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** A browser that has signed in to the board. By default, a new dispatcher looks at the tests' first day. */
export async function openBoard(company, { user, query = `date=${day()}`, ...options } = {}) {
  user ??= await newUser(company, 'dispatcher', { territories: ['north'] })
  const { page, complaints } = await openPage({ viewport: { width: 1440, height: 900 }, ...options })
  await page.goto(`${company.url}/board?${query}`)
  await page.getByLabel('E-mail').fill(user.email)
  await page.getByLabel('Password').fill(user.password ?? PASSWORD)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await page.locator('.connection.live').waitFor()
  return { ...onBoard(page), complaints, user }
}

export function onBoard(page) {
  const stop = (name) => page.locator('.timeline [data-task]').filter({ hasText: name })
  const card = (name) => page.locator('.unplanned li').filter({ hasText: name })
  const row = (name) => page.locator('[data-resource]').filter({ hasText: name })

  /** Where a time lies on a resource's row, as read from the axis. */
  async function spot(resource, time) {
    const xOf = async (hour) => (await page.locator(`.vis-text.vis-minor.vis-h${hour}`).first().boundingBox()).x
    const [nine, ten, { y, height }] = [await xOf(9), await xOf(10), await row(resource).boundingBox()]
    const [hours, minutes] = time.split(':').map(Number)
    return { x: nine + (ten - nine) * (hours - 9 + minutes / 60), y: y + height / 2 }
  }

  /** Holds the source by its left edge. */
  async function drag(source, { x, y }) {
    await source.waitFor()
    const box = await source.boundingBox()
    await page.mouse.move(box.x + 2, box.y + 10)
    await page.mouse.down()
    await page.mouse.move(x + 2, y, { steps: 4 })
    await page.mouse.up()
  }

  /** Each stop that is drawn, as `van: 09:00–10:00 task, Planned`. */
  const drawn = () =>
    page.evaluate(() => {
      const rows = [...document.querySelectorAll('[data-resource]')]
      return [...document.querySelectorAll('.timeline [data-task]')]
        .map((element) => {
          const { top } = element.getBoundingClientRect()
          return `${rows.findLast((each) => each.getBoundingClientRect().top <= top)?.title}: ${element.title}`
        })
        .sort()
    })

  async function seriousFindings() {
    await page.evaluate(AXE)
    const { violations } = await page.evaluate(() => window.axe.run())
    return violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
  }

  return {
    page,
    stop,
    card,
    row,
    spot,
    drag,
    drawn,
    seriousFindings,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    text: async (selector) => (await page.locator(selector).allInnerTexts()).join(' ').replaceAll(/\s+/g, ' '),
  }
}
