import { setTimeout as sleep } from 'node:timers/promises'
import { groupBy, type Job } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import { writeSchedule } from '../database.ts'
import { loadSettings } from '../settings/settings.ts'
import { queueGeocoding } from './geocode-job.ts'
import { locateAgain, UNLOCATED } from './locate-again.ts'
import { requestKey, search, searchUrl } from './nominatim.ts'

/** After this long, the next company that waits for the service has its turn. */
const TURN_MS = 5000

/** Asks the service for some of the addresses that wait. A failure leaves them waiting, and the job is tried again. */
export async function runGeocoding(dependencies: Dependencies, { actor, signal }: Job): Promise<void> {
  const store = dependencies.storeFor(actor)
  const pending = { ...UNLOCATED, geocodeStatus: 'PENDING' }
  const settings = await store.read(loadSettings)
  const tasks = await store.read((tx) => tx.task.findMany({ where: pending, orderBy: { earliest: 'asc' }, take: 500 }))
  const asked: string[] = []
  const until = Date.now() + TURN_MS
  try {
    for (const [url, sharing] of groupBy(tasks, (task) => searchUrl(settings, task))) {
      if (Date.now() > until) break
      const request = url && requestKey(url)
      const isKnown =
        !request ||
        (await store.read((tx) =>
          tx.geocoderAnswer.count({ where: { request, askedAt: { gt: new Date(until - 3_600_000) } } }),
        ))
      if (!isKnown) {
        // The pause also follows the last request, because the next job starts at once.
        const pause = (): Promise<void> => sleep(1000 / settings.geocoderRequestsPerSecond, undefined, { signal })
        const geocode = await search(dependencies.services.fetch, url).finally(pause)
        const answer = { latitude: null, longitude: null, ...geocode, askedAt: new Date() }
        const where = { companyId_request: { companyId: actor.companyId, request } }
        await store.read((tx) => tx.geocoderAnswer.upsert({ where, create: { request, ...answer }, update: answer }))
      }
      asked.push(...sharing.map(({ id }) => id))
    }
  } finally {
    if (asked.length > 0) {
      await writeSchedule({ ...dependencies, principal: actor }, async (writer) => {
        await locateAgain(writer, { id: { in: asked } })
        await queueGeocoding(writer, await writer.tx.task.findMany({ where: pending, take: 1 }))
      })
    }
  }
}
