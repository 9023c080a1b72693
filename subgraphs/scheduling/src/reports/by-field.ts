import { ApiError, companyTimeZone, loadCustomFields } from '@fieldgraph/platform'
import { DAY_MINUTES, iso, wallClock } from '../calendars/wall-clock.ts'
import type { Tx } from '../database.ts'
import type { Report } from './report.ts'

export interface FieldGroup {
  value: string | null
  tasks: number
  minutes: number
  amount: number
  quantity: string
  orderQuantity: string
}

/** The tasks of the report's days, or their lines, by the value of a custom field. */
export async function byField(tx: Tx, { from, to, territory }: Report, given: string): Promise<FieldGroup[]> {
  const names = (await loadCustomFields(tx, 'TASK', 'TASK_LINE')).map(
    ({ owner, name }) => `${owner === 'TASK' ? 'task' : 'line'}.${name}`,
  )
  if (!names.includes(given))
    throw new ApiError(
      'BAD_USER_INPUT',
      `field must be a custom field of tasks or their lines: ${names.join(', ') || 'none is defined'}.`,
    )
  const [owner, name] = given.split('.')
  const zone = await companyTimeZone(tx)
  const [start, end] = [iso(wallClock(from, 0, zone)), iso(wallClock(to, DAY_MINUTES, zone))]
  return tx.$queryRaw`
    SELECT value, count(*)::int AS tasks, sum(minutes)::int AS minutes, sum(amount) AS amount,
      coalesce(trim_scale(sum(quantity)), 0)::text AS quantity, coalesce(trim_scale(sum(ordered)), 0)::text AS "orderQuantity"
    FROM (
      SELECT CASE ${owner} WHEN 'task' THEN custom_fields ELSE line -> 'customFields' END ->> ${name} AS value,
        min(coalesce(actual_duration, estimated_duration)) AS minutes, min(amount) AS amount,
        sum((line ->> 'quantity')::numeric) AS quantity, sum((line ->> 'orderQuantity')::numeric) AS ordered
      FROM scheduling.task LEFT JOIN scheduling.task_detail USING (company_id, id) LEFT JOIN jsonb_array_elements(lines) AS line ON true
      WHERE coalesce(scheduled, fixed, earliest) >= ${start}::timestamptz AND coalesce(scheduled, fixed, earliest) < ${end}::timestamptz
        AND territory = coalesce(${territory ?? null}, territory) AND part_count = 0 AND status_category <> 'CANCELLED'
        AND (${owner} = 'task' OR line IS NOT NULL)
      GROUP BY 1, id
    ) AS each GROUP BY 1 ORDER BY 1`
}
