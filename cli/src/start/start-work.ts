import { join } from 'node:path'
import {
  importJobs,
  keepPruning,
  mailJobs,
  outboxTransport,
  runJobs,
  smtpTransport,
  type Services,
} from '@fieldgraph/platform'
import { prunePlanRuns } from '@fieldgraph/scheduling'
import type { Foundation } from './open-services.ts'
import type { Settings } from './settings.ts'
import type { Subgraphs } from './start-subgraphs.ts'

/** Runs what no request waits for: jobs, webhooks and retention. */
export async function startWork(
  { smtp, data, retentionDays, onStop }: Foundation & Pick<Settings, 'smtp' | 'data' | 'retentionDays'>,
  services: Services,
  directPool: Services['pool'],
  { identity, scheduling, sales }: Required<Subgraphs>,
): Promise<void> {
  const { logger } = services
  const transport = smtp ? smtpTransport(smtp.url, smtp.from) : outboxTransport(join(data, 'outbox'), logger)
  const imports = importJobs({ ...scheduling.ports, ...sales.ports })
  onStop(identity.deliverWebhooks())
  onStop(await runJobs(directPool, logger, { ...scheduling.jobs, ...imports, ...mailJobs(services, transport) }))
  onStop(keepPruning(services, retentionDays, [prunePlanRuns]))
}
