import { prune } from '@fieldgraph/platform'
import { prunePlanRuns } from '@fieldgraph/scheduling'
import { reachDatabase, runCommand } from '../administer/with-database.ts'
import { openServices } from '../start/open-services.ts'

export function pruneNow(data: string): Promise<void> {
  return runCommand(async (onStop) => {
    const foundation = await reachDatabase(data, onStop)
    return prune((await openServices(foundation)).pool, foundation.retentionDays, [prunePlanRuns])
  })
}
