import { queueJob } from '@fieldgraph/platform'
import type { Task, Writer } from '../database.ts'
import { loadSettings } from '../settings/settings.ts'

export const GEOCODE_JOB = 'geocode'

/** All who share a service share one queue, so that its rate limit holds across companies and replicas. */
export async function queueGeocoding({ tx, actor }: Writer, tasks: Pick<Task, 'geocodeStatus'>[]): Promise<void> {
  if (!tasks.some(({ geocodeStatus }) => geocodeStatus === 'PENDING')) return
  const { geocoderUrl } = await loadSettings(tx)
  if (!geocoderUrl) return
  const { companyId } = actor
  await queueJob(tx, {
    name: GEOCODE_JOB,
    queue: `geocode ${new URL(geocoderUrl).host}`.slice(0, 120),
    key: `geocode ${companyId}`,
    actor,
    id: companyId,
  })
}
