import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testFolder } from '../support/own-server.ts'
import { runCommand } from '../support/product.ts'

const INSTANCE = 'CAPACITY: 2\nVEHICLES: 1\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nDEMAND_SECTION\n1 0\n2 2\n'

function solve(content, ...flags) {
  const file = join(testFolder(), 'instance.vrp')
  writeFileSync(file, content)
  return runCommand(['solve', file, ...(flags.includes('--iterations') ? [] : ['--seconds', '0.1']), ...flags])
}

test('solve prints the solution, rounded as asked', async () => {
  expect(await solve(INSTANCE, '--threads', '2', '--seed', '3')).toEqual({
    code: 0,
    stdout: 'Route #1: 1\nCost 2.828\n',
    stderr: '',
  })
  expect((await solve(INSTANCE, '--round', 'dimacs')).stdout).toBe('Route #1: 1\nCost 2.8\n')
})

const scattered = (clients) => {
  const rows = (cells) => Array.from({ length: clients + 1 }, (_, index) => `${index + 1} ${cells(index)}\n`).join('')
  const places = rows((index) => `${(index * index * 37) % 211} ${(index * index * index * 11) % 197}`)
  return `CAPACITY: 12\nNODE_COORD_SECTION\n${places}DEMAND_SECTION\n${rows((index) => Math.sign(index))}`
}

test('the same seed and count of steps give the same routes, and another seed gives others', async () => {
  const routes = async (seed) => (await solve(scattered(150), '--iterations', '500', '--seed', seed)).stdout
  const first = await routes('4')
  expect(first.replace(/Cost.*/, '').match(/ \d+/g)).toHaveLength(150)
  expect(await routes('4')).toBe(first)
  expect(await routes('5')).not.toBe(first)
})

test.runIf(process.platform === 'linux')('a terminal shows progress', () => {
  const file = join(testFolder(), 'instance.vrp')
  writeFileSync(file, scattered(20))
  const command = `"${process.execPath}" dist/fieldgraph.js solve "${file}" --iterations 1000`
  expect(execFileSync('script', ['-qec', command, '/dev/null'], { encoding: 'utf8' })).toMatch(/\[#+\.+\] 50%  cost \d/)
})

test.each(['utf8', 'utf16le'])('a byte-order mark in %s is read', async (encoding) => {
  expect((await solve(Buffer.from(`\uFEFF${INSTANCE}`, encoding))).stdout).toContain('Cost 2.828')
})

test('a client that fits nowhere and a broken file both fail the command', async () => {
  expect(await solve(INSTANCE.replace('2 2\n', '2 3\n'))).toMatchObject({
    code: 2,
    stderr: 'fieldgraph: No place was found for the required clients 1.\n',
  })
  expect(await solve(INSTANCE.replace('2 1 1', '2 1'))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/instance.vrp: line 5: a row of NODE_COORD_SECTION has 3 numbers, not 2.\n$/),
  })
})

test.each([
  ['start', '--data <folder>'],
  ['solve', '--round <rule>'],
])('%s has help', async (command, flag) => {
  expect(await runCommand([command, '--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining(flag) })
})
