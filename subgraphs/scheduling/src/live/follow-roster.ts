import { followChanges, type ChangeSlice } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { SubscriptionRosterChangedArgs } from '../generated/resolvers.ts'
import { logOf } from './follow-schedule.ts'

const ROSTER = ['Resource', 'Absence', 'HolidayCalendar', 'Territory']

const toEvent = ({ cursor, changes }: ChangeSlice): { cursor: string } | undefined =>
  changes.some(({ entity }) => ROSTER.includes(entity)) ? { cursor } : undefined

/** An event holds no data, so it needs no cutting to the subscriber's view. */
export function followRoster(
  context: Context,
  { after }: SubscriptionRosterChangedArgs,
): Promise<AsyncIterable<{ cursor: string }>> {
  const { store, services } = context
  return followChanges({ store, services, log: logOf(context), after, prepare: async () => toEvent })
}
