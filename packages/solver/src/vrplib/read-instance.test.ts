import { expect, test } from 'vitest'
import { iterationBudget, readInstance, solve, writeSolution } from '../index.ts'

const FILE = `NAME : square
TYPE : CVRPTW
DIMENSION : 4
VEHICLES : 2
CAPACITY : 10
SERVICE_TIME : 1
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 0 10
3 10 10
4 10 0
DEMAND_SECTION
1 0
2 3
3 3
4 3
TIME_WINDOW_SECTION
1 0 100
2 0 10
3 0 100
4 0 100
DEPOT_SECTION
1
-1
EOF
`
const adding = (text) => FILE.replace('DEPOT_SECTION', `${text}\nDEPOT_SECTION`)

function solved(text, rounding = 'dimacs') {
  const instance = readInstance(text, rounding)
  return writeSolution(instance, solve(instance.problem, { seed: 1, budget: iterationBudget(300) }))
}

test('the window of the first client decides the way round the square', () => {
  expect(solved(FILE)).toMatch(/^Route #\d: 1 2 3\nCost 40\n$/)
})

test('legs are truncated to one decimal or rounded to three', () => {
  // With room for two clients, one trip crosses the diagonal of 14.1421.
  const tight = FILE.replace('CAPACITY : 10', 'CAPACITY : 6')
  expect(solved(tight, 'dimacs')).toContain('Cost 54.1\n')
  expect(solved(tight, 'exact')).toContain('Cost 54.142\n')
})

test('allowed clients, prizes and the longest duration bind the solution', () => {
  expect(solved(adding('VEHICLES_ALLOWED_CLIENTS_SECTION\n1 4\n2 2 3'))).toBe('Route #1: 3\nRoute #2: 1 2\nCost 54.1\n')
  expect(solved(adding('PRIZE_SECTION\n1 0\n2 50\n3 1\n4 2'))).toMatch(/^Route #\d: 1\nCost 23\n$/)
  expect(solved(`VEHICLES_MAX_DURATION: 42\n${FILE}`)).toContain('Cost 54.1\n')
})

test('line endings, case, tabs and the order of rows do not matter', () => {
  const untidy = FILE.replace('2 0 10\n3 10 10', '3 10 10\n\n2 0 10')
    .toLowerCase()
    .replaceAll(' ', '\t')
    .replaceAll('\n', ' \r\n')
  expect(readInstance(untidy, 'exact')).toEqual(readInstance(FILE, 'exact'))
})

test.each([
  [FILE.replace('3 10 10', '3 10,5 10'), 'line 11: "10,5" is not a number below 10^12; write decimals with a point'],
  [FILE.replace('3 3\n', ''), 'line 13: DEMAND_SECTION has no row for 3'],
  [FILE.replace('3 3\n', '2 3\n'), 'line 16: DEMAND_SECTION has two rows for 2'],
  [FILE.replace('3 0 100', '3 50 40'), 'line 21: the time window ends before it begins'],
  [FILE.replace('EUC_2D', 'GEO'), 'line 7: EDGE_WEIGHT_TYPE must be EUC_2D, not GEO'],
  [adding('BACKHAUL_SECTION'), 'line 23: BACKHAUL_SECTION is not supported'],
  [FILE.slice(0, FILE.indexOf('TIME_WINDOW')), 'there is no TIME_WINDOW_SECTION'],
  ['', 'there is no NODE_COORD_SECTION'],
])('a broken file is refused with its line and cause: %#', (text, message) => {
  expect(() => readInstance(text, 'exact')).toThrow(message)
})
