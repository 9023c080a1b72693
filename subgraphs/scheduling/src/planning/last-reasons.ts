import type { Tx } from '../database.ts'
import type { Reason } from '../rules/reason.ts'

export interface LastReasons {
  taskId: string
  reasons: Reason[]
}

/** For each task, why the last applied run that was about it left it out. Empty where that run planned it. */
export function findLastReasons(tx: Tx, taskIds: string[]): Promise<LastReasons[]> {
  return tx.$queryRaw`
    SELECT DISTINCT ON (task_id) task_id AS "taskId", reasons
    FROM scheduling.plan_entry JOIN scheduling.plan_run ON plan_run.id = plan_run_id
    WHERE task_id = ANY (${taskIds}::uuid[]) AND status = 'APPLIED' ORDER BY task_id, finished_at DESC`
}
