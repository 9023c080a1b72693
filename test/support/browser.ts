import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
const executablePath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path))

export const lacksBrowser = !executablePath && !process.env.FIELDGRAPH_TEST_NEEDS_BROWSER
if (lacksBrowser) console.warn('Skipping the browser tests: put Chromium on PATH, or set CHROMIUM_PATH.')

/** What a page shows and waits for, which tells a stalled request from a lost event or a crash. */
async function stateOf(page, complaints, unanswered) {
  const text = await page.locator('body').innerText({ timeout: 5000 }).catch(String)
  return [
    `The page at ${page.url()} shows: ${text.replaceAll(/\s+/g, ' ').slice(0, 2000)}`,
    ...complaints.map((complaint) => `Complaint: ${complaint}`),
    ...[...unanswered].map((request) => `Unanswered: ${request.url()} ${request.postData()?.slice(0, 80) ?? ''}`),
  ].join('\n')
}

/** A page in a new browser. `complaints` gathers its script errors, policy violations and requests to other hosts. */
export async function openPage(options = {}) {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close())
  const page = await (await browser.newContext(options)).newPage()
  page.context().setDefaultTimeout(60_000)
  const [complaints, unanswered] = [[], new Set()]
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') throw new Error(await stateOf(page, complaints, unanswered))
  })
  page.on('request', (request) => unanswered.add(request))
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => unanswered.delete(request))
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()))
  page.on(
    'request',
    (request) => /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || complaints.push(request.url()),
  )
  return { page, complaints }
}
