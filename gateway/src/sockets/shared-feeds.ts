import { METRICS, readCursor } from '@fieldgraph/platform'
import type { ExecutionResult } from 'graphql'
import type { Events } from '../graphs/graph.ts'
import type { Outlet } from './outlet.ts'

/** What subscribers with the same rights and the same question have in common. */
export interface Topic {
  key: string
  /** The events after a cursor. */
  open(after: string): Promise<Events>
  /** Takes an event's cursor out of it. */
  unpack(event: ExecutionResult): { cursor: string | undefined; payload: Buffer }
}

interface Member {
  outlet: Outlet
  /** It has had every event up to here. */
  position: number
  feed?: Feed
  hasLeft?: boolean
}

interface Feed {
  members: Set<Member>
  position: number
  /** The end of the log when it began. Once there, it follows the log live. */
  liveFrom: number
  events?: Events
  isClosed?: boolean
}

/** `head` is the end of the log, and `after` lies at or before it. Returns how to leave. */
export type JoinFeed = (topic: Topic, outlet: Outlet, cursors: { after: string; head: string }) => () => void

const positionOf = (cursor: string): number => readCursor(cursor)!.position

/**
 * Runs each topic once for all who are equally far. Whoever lags gets a feed of their own, which joins the others when it
 * has caught up. So a feed waits for nobody, and keeps no event for anybody.
 */
export function sharedFeeds(): JoinFeed {
  const topics = new Map<string, Set<Feed>>()

  function close({ key }: Topic, feed: Feed): void {
    if (feed.isClosed) return
    feed.isClosed = true
    feed.events?.stop()
    METRICS.feeds.dec()
    if (topics.get(key)!.delete(feed) && topics.get(key)!.size === 0) topics.delete(key)
  }

  function enter(feed: Feed, member: Member): void {
    feed.members.add(member)
    member.feed = feed
  }

  function deliver(topic: Topic, feed: Feed, event: ExecutionResult): void {
    const { cursor, payload } = topic.unpack(event)
    if (cursor) feed.position = positionOf(cursor)
    for (const member of feed.members) {
      if (cursor && member.position >= feed.position) continue
      if (cursor) member.position = feed.position
      if (member.outlet.send(payload) || !cursor) continue
      feed.members.delete(member)
      member.feed = undefined
      void member.outlet.drained().then(() => place(topic, member, cursor, Infinity))
    }
    const twin =
      cursor && [...topics.get(topic.key)!].find((other) => other !== feed && other.position === feed.position)
    if (twin) {
      for (const member of feed.members) enter(twin, member)
      twin.liveFrom = Math.min(twin.liveFrom, feed.liveFrom)
    }
    if (twin || feed.members.size === 0) close(topic, feed)
  }

  async function run(topic: Topic, feed: Feed, after: string): Promise<void> {
    try {
      const events = await topic.open(after)
      if (feed.isClosed) return events.stop()
      feed.events = events
      for (;;) {
        const event = await events.next()
        if (feed.isClosed) return
        if (!event) break
        deliver(topic, feed, event)
      }
      for (const { outlet } of feed.members) outlet.end()
    } catch (error) {
      if (!feed.isClosed) for (const { outlet } of feed.members) outlet.fail(error)
    } finally {
      close(topic, feed)
    }
  }

  function place(topic: Topic, member: Member, after: string, head: number): void {
    if (member.hasLeft) return
    const feeds = topics.get(topic.key) ?? topics.set(topic.key, new Set()).get(topic.key)!
    for (const feed of feeds) {
      if (feed.position !== member.position && !(feed.liveFrom <= feed.position && feed.position < member.position))
        continue
      feed.liveFrom = Math.min(feed.liveFrom, head)
      return enter(feed, member)
    }
    const feed: Feed = { members: new Set(), position: member.position, liveFrom: head }
    feeds.add(feed)
    METRICS.feeds.inc()
    enter(feed, member)
    void run(topic, feed, after)
  }

  return (topic, outlet, { after, head }) => {
    const member: Member = { outlet, position: positionOf(after) }
    place(topic, member, after, positionOf(head))
    return () => {
      member.hasLeft = true
      if (member.feed?.members.delete(member) && member.feed.members.size === 0) close(topic, member.feed)
    }
  }
}
