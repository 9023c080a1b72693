import type { Pruner } from '@fieldgraph/platform'

export const prunePlanRuns: Pruner = (client, before) =>
  client.query("DELETE FROM scheduling.plan_run WHERE created_at < $1 AND status NOT IN ('QUEUED', 'RUNNING')", [
    before,
  ])
