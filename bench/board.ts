import { execFileSync } from 'node:child_process'
import { chromium, type Page } from 'playwright-core'
import { madeUpCompany } from './company.ts'
import { quantile, timed } from './figures.ts'
import { COMMAND, withProduct, type Product } from './product.ts'

const [EMAIL, PASSWORD] = ['dispatch@example.com', 'only for a benchmark']
const STEPS = 60

/** The gaps between the frames that are drawn while something is done, in milliseconds. */
async function framesDuring(page: Page, work: () => Promise<void>): Promise<number[]> {
  const recorder = await page.evaluateHandle(() => {
    const state = { times: [] as number[], isOn: true }
    const tick = (time: number): void => void (state.isOn && state.times.push(time) && requestAnimationFrame(tick))
    requestAnimationFrame(tick)
    return state
  })
  await work()
  const times = await recorder.evaluate((state) => Object.assign(state, { isOn: false }).times)
  return times.slice(1).map((time, index) => time - times[index]!)
}

async function measure(page: Page, { ask }: Product): Promise<Record<string, number>> {
  const stops = page.locator('.timeline [data-task]')
  const [load] = await timed(() => page.reload().then(() => stops.first().waitFor()))
  await page.waitForTimeout(3000)
  const repeat = async (step: (index: number) => Promise<unknown>): Promise<void> => {
    for (let index = 0; index < STEPS; index++) await step(index).then(() => page.waitForTimeout(16))
  }
  await page.mouse.move(900, 300)
  const scrolling = await framesDuring(page, () => repeat((index) => page.mouse.wheel(0, index < STEPS / 2 ? 60 : -60)))

  const { x, y } = (await stops.first().boundingBox())!
  await page.mouse.move(x + 4, y + 8)
  await page.mouse.down()
  const dragging = await framesDuring(page, () => repeat((index) => page.mouse.move(600 + 10 * index, 150 + 5 * index)))
  await page.keyboard.press('Escape')
  await page.mouse.up()

  const id = await stops.first().getAttribute('data-task')
  const changes: number[] = []
  for (let round = 0; round < 15; round++) {
    const [ms] = await timed(async () => {
      await ask(`mutation { upsertTasks(tasks: [{ id: "${id}", name: "Round ${round}" }]) { userErrors { message } } }`)
      await page.waitForFunction((selector) => document.querySelector(selector), `[title*="Round ${round},"]`)
    })
    changes.push(ms)
    await page.waitForTimeout(400)
  }
  return {
    'load, ms': load,
    'scrolling, median frame, ms': quantile(scrolling, 0.5),
    'scrolling, 95% frame, ms': quantile(scrolling, 0.95),
    'dragging, median frame, ms': quantile(dragging, 0.5),
    'dragging, 95% frame, ms': quantile(dragging, 0.95),
    'a change, sent to drawn, ms': quantile(changes, 0.5),
  }
}

async function onBoard(product: Product, resources: number): Promise<Record<string, number>> {
  const company = madeUpCompany({ tasks: 20 * resources, resources, days: 1 })
  await product.upsert('Resource', company.resources)
  await product.upsert(
    'Task',
    company.tasks.map((task) => ({ ...task, estimatedDuration: 10, weight: 0 })),
  )
  const { plannedCount } = await product.plan<{ plannedCount: number }>(
    { from: company.from, to: company.to, seconds: 3 },
    'plannedCount',
  )
  console.log(`${resources} resources, ${plannedCount} of ${company.tasks.length} tasks planned on one day`)
  const user = [
    '--email',
    EMAIL,
    '--name',
    'Dispatch',
    '--role',
    'dispatcher',
    '--territory',
    'all',
    '--password-stdin',
  ]
  execFileSync(process.execPath, [COMMAND, 'user', 'create', '--data', product.data, ...user], {
    input: PASSWORD,
    env: { ...process.env, DATABASE_URL: '' },
  })

  const executablePath = process.env.CHROMIUM_PATH ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    await page.goto(`${product.url}/board?date=${company.from}`)
    await page.getByLabel('E-mail').fill(EMAIL)
    await page.getByLabel('Password').fill(PASSWORD)
    await page.getByRole('button', { name: 'Sign in' }).click()
    await page.locator('.connection.live').waitFor()
    return await measure(page, product)
  } finally {
    await browser.close()
  }
}

/** A day of 100 resources and 2,000 tasks, beside one of a tenth that size. */
export async function benchBoard(): Promise<void> {
  const results: Record<string, number>[] = []
  for (const resources of [10, 100])
    await withProduct(async (product) => void results.push(await onBoard(product, resources)))
  const [small, large] = results as [Record<string, number>, Record<string, number>]
  console.table(
    Object.keys(small).map((name) => ({
      name,
      '200 tasks': Math.round(small[name]!),
      '2,000 tasks': Math.round(large[name]!),
      ratio: +(large[name]! / small[name]!).toFixed(1),
    })),
  )
}
