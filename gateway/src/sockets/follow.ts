import { readCursor, sameTurn, sharedRights, type Principal } from '@fieldgraph/platform'
import { parse, type ExecutionResult } from 'graphql'
import type { Admitted } from '../admission/admit.ts'
import { showErrors } from '../admission/refused.ts'
import type { Endpoint } from '../endpoint.ts'
import { FEED_CURSOR, planFeed, type FeedPlan } from './feed-plan.ts'
import type { Outlet } from './outlet.ts'
import { sharedFeeds, type Topic } from './shared-feeds.ts'

/** The subscriptions that can be shared, each with the query for the end of its log. Who asks must not bear on their events. */
export type Feeds = Record<string, string>

/** Sends a subscription's events to an outlet. Returns how to stop. */
export type Follow = (admitted: Admitted, principal: Principal, outlet: Outlet) => Promise<() => void>

export function follower({ graph, logger }: Endpoint, feeds: Feeds): Follow {
  const [joinFeed, heads] = [sharedFeeds(), sameTurn<unknown>()]
  const toJson = ({ data, errors }: ExecutionResult, requestId?: string): Buffer =>
    Buffer.from(JSON.stringify({ data, errors: errors && showErrors(errors, logger, requestId) }))

  const alone: Follow = async ({ document, operationName, variables }, principal, outlet) => {
    const events = await graph.subscribe({ document, operationName, variables, principal })
    async function pump(): Promise<void> {
      for (let event = await events.next(); event; event = await events.next())
        if (!outlet.send(toJson(event, principal.trace?.requestId))) await outlet.drained()
    }
    pump().then(outlet.end, outlet.fail)
    return events.stop
  }

  function topicOf(
    plan: FeedPlan,
    { operationName, variables }: Admitted,
    { key, rights }: ReturnType<typeof sharedRights>,
  ): Topic {
    return {
      key: key + plan.key,
      open: (after) =>
        graph.subscribe({
          document: plan.document,
          operationName,
          variables: { ...variables, [FEED_CURSOR]: after },
          principal: rights,
        }),
      unpack(event) {
        const { [FEED_CURSOR]: cursor, ...asked } = (event.data?.[plan.responseKey] ?? {}) as Record<string, string>
        return { cursor, payload: toJson(cursor ? { ...event, data: { [plan.responseKey]: asked } } : event) }
      },
    }
  }

  return async (admitted, principal, outlet) => {
    const plan = planFeed(admitted, feeds)
    if (!plan) return alone(admitted, principal, outlet)
    const [shared, query] = [sharedRights(principal), `{ head: ${feeds[plan.field]} }`]
    const head = await heads(
      shared.key + query,
      async () => (await graph.execute({ document: parse(query), principal: shared.rights })).data?.head,
    )
    if (typeof head !== 'string') return alone(admitted, principal, outlet)
    const [start, end] = [readCursor(plan.after ?? head), readCursor(head)!]
    // The subgraph says what is wrong with a cursor.
    if (start?.log !== end.log || start.position > end.position) return alone(admitted, principal, outlet)
    return joinFeed(topicOf(plan, admitted, shared), outlet, { after: plan.after ?? head, head })
  }
}
