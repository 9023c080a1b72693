import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sharedFeeds } from './shared-feeds.ts'

const cursorAt = (position) => Buffer.from(`log.company.${position}`).toString('base64url')

/** A log of which some entries are events, and readers of it that move only when they are told to. */
function madeUpLog() {
  const [entries, readers] = [[], new Set()]
  const topic = {
    key: '',
    unpack: ({ data }) => ({ cursor: cursorAt(data), payload: data }),
    async open(after) {
      const reader = { position: Number(Buffer.from(after, 'base64url').toString().split('.')[2]) }
      readers.add(reader)
      return { next: () => new Promise((resolve) => (reader.give = resolve)), stop: () => readers.delete(reader) }
    },
  }
  function step(reader) {
    const next = entries.indexOf(true, reader?.position) + 1
    if (!reader?.give || next === 0) return
    reader.give({ data: (reader.position = next) })
    reader.give = undefined
  }
  return { entries, readers, topic, step }
}

const actions = fc.array(
  fc.tuple(
    fc.constantFrom('event', 'event', 'other', 'join', 'step', 'step', 'step', 'clog', 'drain', 'leave'),
    fc.nat(99),
  ),
  { maxLength: 60, size: 'max' },
)

test('however members join, lag and leave, each gets its events once and in order, and the feeds end as one', async () => {
  await fc.assert(
    fc.asyncProperty(actions, async (list) => {
      const [{ entries, readers, topic, step }, joinFeed, members] = [madeUpLog(), sharedFeeds(), []]
      function join(start) {
        const member = { start, got: [], isClogged: false }
        const outlet = {
          send: (event) => member.got.push(event) && !member.isClogged,
          drained: () => new Promise((resolve) => (member.wake = resolve)),
        }
        member.leave = joinFeed(topic, outlet, { after: cursorAt(start), head: cursorAt(entries.length) })
        members.push(member)
      }
      const drain = (member) => member && Object.assign(member, { isClogged: false }).wake?.()
      for (const [action, choice] of list) {
        const member = members[choice % members.length]
        if (action === 'event' || action === 'other') entries.push(action === 'event')
        if (action === 'join') join(choice % 2 ? entries.length : choice % (entries.length + 1))
        if (action === 'step') step([...readers][choice % readers.size])
        if (action === 'clog' && member) member.isClogged = true
        if (action === 'drain') drain(member)
        if (action === 'leave') members.splice(choice % members.length, 1)[0]?.leave()
        await setImmediate()
      }
      members.forEach(drain)
      entries.push(true)
      for (let round = 0; round <= entries.length + 1; round++) await setImmediate().then(() => readers.forEach(step))
      for (const { start, got } of members)
        expect(got).toEqual(entries.flatMap((isEvent, index) => (isEvent && index >= start ? index + 1 : [])))
      expect(readers.size).toBe(Math.min(members.length, 1))
    }),
    { seed: 3, numRuns: 500 },
  )
})
