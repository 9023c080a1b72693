import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readInstance, type Rounding } from '@fieldgraph/solver'
import { mean, timed } from './figures.ts'
import { COMMAND } from './product.ts'
import { runVroom, suitsVroom } from './vroom.ts'

export interface RoutingFlags {
  seconds: string[]
  threads: string[]
  seed: string
  only?: string
  vroom?: string
  vroomSeconds: string
}

const costIn = (solution: string): number => Number(/^Cost:? *([\d.]+)/m.exec(solution)?.[1])

/** The convention in which each family's best-known costs are stated. */
const roundingOf = (text: string): Rounding => (/^TYPE *: *(SD|MD)/m.test(text) ? 'exact' : 'dimacs')

/** Some solution files state their cost in the whole units of their rounding. */
function bestKnown(path: string, found: number, scale: number): number {
  const stated = costIn(readFileSync(path.replace(/\.vrp$/, '.sol'), 'utf8'))
  return stated / found > Math.sqrt(scale) ? stated / scale : stated
}

async function measure(path: string, flags: RoutingFlags): Promise<Record<string, number>> {
  const text = readFileSync(path, 'utf8')
  const round = roundingOf(text)
  const instance = readInstance(text, round)
  const gap = (cost: number): number =>
    cost === Infinity ? cost : 100 * (cost / bestKnown(path, cost, instance.scale) - 1)
  const row: Record<string, number> = {}
  for (const seconds of flags.seconds) {
    for (const threads of flags.threads) {
      const args = [
        COMMAND,
        'solve',
        path,
        '--seconds',
        seconds,
        '--threads',
        threads,
        '--seed',
        flags.seed,
        '--round',
        round,
      ]
      const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' })
      row[`${seconds} s${threads === '1' ? '' : ` × ${threads}`}, %`] = gap(status === 0 ? costIn(stdout) : Infinity)
    }
  }
  if (!flags.vroom || !suitsVroom(instance)) return row
  const [ms, cost] = await timed(async () => runVroom(flags.vroom!, instance, Number(flags.vroomSeconds)))
  return { ...row, 'VROOM, %': gap(cost), 'VROOM, s': ms / 1000 }
}

/** Prints the gap to the best-known cost of each instance in a folder. It is infinite where a required task is left out. */
export async function benchRouting(folder: string, flags: RoutingFlags): Promise<void> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.vrp') && new RegExp(flags.only ?? '').test(name))
  if (names.length === 0) throw new Error(`There is no .vrp file in ${folder}`)
  const rows: Record<string, number>[] = []
  const print = (name: string, cells: string[]): void =>
    console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(15)).join(''))
  for (const name of names) {
    const row = await measure(join(folder, name), flags)
    if (rows.push(row) === 1) print('', Object.keys(row))
    print(
      name.slice(0, -4),
      Object.values(row).map((value) => value.toFixed(2)),
    )
  }
  print(
    'mean',
    Object.keys(rows[0]!).map((column) => mean(rows.flatMap((row) => row[column] ?? [])).toFixed(2)),
  )
}
