import { expect, onTestFinished, test, vi } from 'vitest'
import { turnForBody } from './take-turns.ts'

test('a company takes two turns at most, and one that is never ended lapses', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const [begun, releases] = [[], []]
  for (const name of ['a1', 'a2', 'a3', 'a4', 'b1'])
    void turnForBody(name[0]).then((release) => begun.push(name) && releases.push(release))
  const after = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds).then(() => begun.join(' '))
  expect(await after(1)).toBe('a1 a2 b1')
  releases[0]()
  expect(await after(29_000)).toBe('a1 a2 b1 a3')
  expect(await after(2000)).toBe('a1 a2 b1 a3 a4')
})
