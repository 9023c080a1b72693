import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'

/** Runs a hidden command of the benchmarks in a process of its own, which prints its address. */
export async function withBaseline<Result>(
  args: string[],
  work: (url: string, pid: number) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, [import.meta.filename, ...args], {
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  try {
    const [url] = (await Promise.race([once(child.stdout, 'data'), closed])) as [unknown]
    return await work(String(url).trim(), child.pid!)
  } finally {
    child.kill('SIGKILL')
    await closed
  }
}

const TICKS_PER_SECOND = 100

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** Of a process, and of its children unless it is to count `alone`. Linux only. */
export function cpuSeconds(pid: number, alone = false): number {
  const ticks = read(`/proc/${pid}/stat`)
    .split(') ')
    .at(-1)!
    .split(' ')
    .slice(11, alone ? 13 : 15)
  const children = alone ? [] : read(`/proc/${pid}/task/${pid}/children`).split(' ').filter(Boolean)
  const own = ticks.reduce((sum, each) => sum + Number(each), 0) / TICKS_PER_SECOND
  return children.reduce((sum, child) => sum + cpuSeconds(Number(child)), own)
}
