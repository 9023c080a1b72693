import { madeUpCompany, type Company, type Size } from './company.ts'
import { timed } from './figures.ts'
import { withProduct } from './product.ts'

interface Run {
  plannedCount: number
  after: { cost: number }
  progress: { share: number; seconds: number; cost: number; unplannedTasks: number }[]
}

const FIELDS = 'plannedCount after { cost } progress { share seconds cost unplannedTasks }'
const STEPS = 200_000

const pick = (row: object, names: string[]): object =>
  Object.fromEntries(Object.entries(row).filter(([name]) => names.includes(name)))

/** The same places, durations and shifts, with nothing but time windows and weights. */
function plain({ resources, tasks, ...rest }: Company): Company {
  const workPatterns = [
    {
      weekdays: ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'],
      from: '08:00',
      to: '16:00',
    },
  ]
  return {
    ...rest,
    resources: resources.map((row) => ({
      ...pick(row, ['externalId', 'name', 'territories', 'timeZone', 'start', 'maxWeight']),
      workPatterns,
    })),
    tasks: tasks.map((row) =>
      pick(row, ['externalId', 'name', 'territory', 'geocode', 'estimatedDuration', 'weight', 'earliest', 'latest']),
    ),
  }
}

/** Each company gets a server of its own, so that the peak of its memory is its own. */
async function measure(company: Company, search: object, settings = '{}'): Promise<Record<string, number>> {
  const row: Record<string, number> = {}
  await withProduct(async ({ ask, upsert, plan, peakMemoryMiB }) => {
    const { resources, tasks, from, to } = company
    await ask(`mutation { updatePlanningSettings(input: ${settings}) { userErrors { message } } }`)
    await upsert('Resource', resources)
    const [uploadMs] = await timed(() => upsert('Task', tasks))
    const [ms, { plannedCount, progress, after }] = await timed(() =>
      plan<Run>({ from, to, seed: 1, threads: 1, ...search }, FIELDS),
    )
    const [first, last] = [progress[0]!, progress.at(-1)!]
    Object.assign(row, {
      planned: plannedCount,
      'upload, s': +(uploadMs / 1000).toFixed(1),
      'first plan, s': first.seconds,
      'complete, s': progress.find(({ unplannedTasks }) => unplannedTasks === 0)?.seconds,
      'applied, s': +(ms / 1000).toFixed(1),
      ...('iterations' in search && { 'step, µs': Math.round((1e6 * (last.seconds - first.seconds)) / STEPS) }),
      'cost / first': +(after.cost / first.cost).toFixed(3),
      'peak, MiB': Math.round(peakMemoryMiB()),
    })
  })
  return row
}

const sized = (tasks: number): Size => ({ tasks, resources: tasks / 50, days: 5 })

/** How the time of a search step depends on the constraints, and on the size. */
export async function benchSteps(): Promise<void> {
  const steps = { iterations: STEPS }
  const rows = {
    '1,000, plain': await measure(plain(madeUpCompany(sized(1000))), steps, '{ costPerHour: 0 }'),
    '1,000, plain, time costs': await measure(plain(madeUpCompany(sized(1000))), steps),
    '1,000': await measure(madeUpCompany(sized(1000)), steps),
    '10,000': await measure(madeUpCompany(sized(10_000)), steps),
  }
  const base = rows['1,000, plain']['step, µs']!
  console.table(
    Object.fromEntries(
      Object.entries(rows).map(([name, row]) => [
        name,
        { ...row, 'step / plain': +(row['step, µs']! / base).toFixed(1) },
      ]),
    ),
  )
}

export async function benchLarge({ seconds }: { seconds: string }): Promise<void> {
  console.table({
    '10,000 tasks, 200 resources, 5 days': await measure(madeUpCompany(sized(10_000)), { seconds: Number(seconds) }),
  })
}
