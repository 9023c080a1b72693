import { expect, test } from 'vitest'
import { at, exactly, fleet, km, placed, task, van } from '../support/schedule.ts'

test('each filter and order of the task list', async () => {
  const company = await fleet(
    [van('v')],
    [
      task('a', { name: 'Müller & Söhne', city: 'Köln', geocode: km(30), ...placed('v', '14:00') }),
      task('b', { name: 'Μουσείο 100%', priority: 9, taskGroupId: 'G', ...placed('v', '09:00') }),
      task('c', { geocode: km(20), status: 'OH', priority: 3, ...exactly('10:00', 2) }),
      task('d', { geocode: null, fixed: at('10:00', 2) }),
    ],
  )
  async function list(filter, sort) {
    let [names, after] = ['', undefined]
    do {
      const page = await company.ask(
        `query ($filter: TaskFilter, $sort: TaskSort, $after: String) {
        tasks(filter: $filter, sort: $sort, first: 1, after: $after) { nodes { externalId } pageInfo { hasNextPage endCursor } } }`,
        { filter, sort, after },
      )
      names += page.nodes[0]?.externalId ?? ''
      after = page.pageInfo.hasNextPage && page.pageInfo.endCursor
    } while (after)
    return names
  }
  const cases = [
    [{ text: 'koln MULLER' }, 'a'],
    [{ text: 'μουσειο' }, 'b'],
    [{ text: '%' }, 'b'],
    [{ categories: ['ON_HOLD'] }, 'c'],
    [{ located: false }, 'd'],
    [{ taskGroupId: 'G' }, 'b'],
    [{ due: { from: at('00:00', 2), to: at('23:00', 2) } }, 'cd'],
    [{ scheduled: { from: at('12:00'), to: at('18:00') } }, 'a'],
    [{ near: { geocode: km(29), km: 9.01 } }, 'ac'],
    [{ near: { geocode: km(29), km: 8.99 } }, 'a'],
    [{ near: { geocode: km(19), km: 100 } }, 'cba', 'DISTANCE'],
    [{}, 'bacd', 'SCHEDULED'],
    [{}, 'bcad', 'PRIORITY'],
  ]
  for (const [filter, expected, sort] of cases) expect(await list(filter, sort), JSON.stringify(filter)).toBe(expected)
  await expect(list({}, 'DISTANCE')).rejects.toThrow('needs the filter near')
})
