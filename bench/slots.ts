import { madeUpCompany } from './company.ts'
import { quantile, timed } from './figures.ts'
import { withProduct } from './product.ts'

const ROUNDS = 40

/** Asks for slots and books one, again and again, among 5,000 planned tasks. */
export function benchSlots(): Promise<void> {
  return withProduct(async ({ ask, upsert, plan }) => {
    const { resources, tasks, from, to, another } = madeUpCompany({ tasks: 5000, resources: 50, days: 10 })
    await upsert('Resource', resources)
    await upsert('Task', tasks)
    const { plannedCount } = await plan<{ plannedCount: number }>({ from, to, seconds: 5, seed: 1 }, 'plannedCount')
    console.log(`${plannedCount} tasks planned for 50 resources over 10 days`)

    const times: Record<string, number[]> = {}
    async function measure<Result>(name: string, query: string): Promise<Result> {
      const [ms, result] = await timed(() => ask<Result>(query))
      ;(times[name] ??= []).push(ms)
      return result
    }
    for (let round = 0; round < ROUNDS; round++) {
      const row = another()
      await upsert('Task', [row])
      const task = `task: { externalId: "${row.externalId}" }`
      const [slot] = await measure<{ from: string; to: string }[]>(
        'appointmentSlots',
        `{ appointmentSlots(${task}) { from to addedCost resource { name } } }`,
      )
      await measure('a page of 500 tasks', '{ tasks(first: 500) { nodes { name scheduled } } }')
      await measure('explainTask', `{ explainTask(${task}) { resources { fits remedies { message } } } }`)
      if (slot)
        await measure(
          'bookAppointment',
          `mutation { bookAppointment(input: { ${task}, from: "${slot.from}", to: "${slot.to}" }) { userErrors { message } } }`,
        )
    }
    const page = quantile(times['a page of 500 tasks']!, 0.5)
    console.table(
      Object.fromEntries(
        Object.entries(times).map(([name, all]) => [
          name,
          {
            'first, ms': Math.round(all[0]!),
            'median, ms': Math.round(quantile(all, 0.5)),
            '90%, ms': Math.round(quantile(all, 0.9)),
            'median / page': +(quantile(all, 0.5) / page).toFixed(1),
          },
        ]),
      ),
    )
  })
}
