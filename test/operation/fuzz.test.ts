import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attemptUpload } from '../support/files.ts'
import { shop } from '../support/sales.ts'
import { fleet, task } from '../support/schedule.ts'

const RUNS = Number(process.env.FIELDGRAPH_TEST_FUZZ ?? 60)
const BOTH = ['accepted', 'refused']
const ODD = [
  '\0',
  '\ud800',
  '😀',
  '\u202e',
  '٣',
  '３',
  '\n',
  ' ',
  '-',
  '.',
  ',',
  ':',
  '/',
  '(',
  ')',
  '!',
  '&&',
  '"',
  '\\',
  '%',
  '0',
  '99',
  'e',
  '1e999',
  'NaN',
  '__proto__',
]

/** Good texts with parts replaced, cut or repeated, and texts of any characters. */
function mutants(...good) {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...ODD), fc.constantFrom(1, 1, 1, 2, 40, 3000))
  const mutant = fc
    .tuple(fc.constantFrom(...good), fc.array(edit, { maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (now, [place, cut, part, times]) =>
          now.slice(0, place % (now.length + 1)) + part.repeat(times) + now.slice((place % (now.length + 1)) + cut),
        text,
      ),
    )
  return fc.sample(fc.oneof({ weight: 9, arbitrary: mutant }, fc.string({ unit: 'binary' })), {
    seed: 12,
    numRuns: RUNS,
  })
}

/** Each text must be accepted, or refused in words that name the input. Returns which of the two happened. */
async function fuzz(texts, name, attempt) {
  const outcomes = new Set()
  for (const text of texts) {
    const errors = (await attempt(text)) ?? []
    for (const error of errors) {
      expect(error.extensions?.code ?? error.code, JSON.stringify(text.slice(0, 80))).not.toBe('INTERNAL_SERVER_ERROR')
      expect(`${error.message} ${error.column}`).toContain(name)
    }
    outcomes.add(errors.length > 0 ? 'refused' : 'accepted')
  }
  return [...outcomes].sort()
}

test.each([
  ['skill', ['gas && (water || !power)', '*']],
  ['openingHoursMon', ['07:30 12:00 13:00 17:00', '00:00 24:00 00:00 00:00']],
  ['earliest', ['2020-03-01T08:00:00Z', '2020-03-01T08:00:00.123+02:00']],
])('any %s gives a result or a clear error', async (name, good) => {
  const company = await fleet([], [])
  expect(
    await fuzz(
      mutants(...good),
      name,
      async (text) => (await company.upsert('Task', [task('t', { [name]: text })])).userErrors,
    ),
  ).toEqual(BOTH)
})

test('any barcode gives a result or a clear error', async () => {
  const company = await shop()
  const span = (start, length) => ({ start, length })
  expect(
    (
      await company.settings({
        barcodeFormula: { prefix: '2', item: span(2, 5), quantity: span(7, 3), decimals: span(10, 2) },
      })
    ).userErrors,
  ).toEqual([])
  const query = 'query ($barcode: String!) { lookUpBarcode(barcode: $barcode) { quantity } }'
  expect(await company.ask(query, { barcode: '2valve01250' })).toEqual({ quantity: '12.5' })
  expect(
    await fuzz(mutants('2valve01250'), 'barcode', async (barcode) => (await company.send(query, { barcode })).errors),
  ).toEqual(BOTH)
})

test.each([
  ['tasks', 'sort: EARLIEST'],
  ['tasks', 'sort: NAME'],
  ['tasks', 'sort: PRIORITY'],
  ['items', 'sort: NAME'],
])('any cursor of %s, %s gives a result or a clear error', async (list, sort) => {
  const company = await fleet([], [task('a'), task('b')], await shop())
  const query = `query ($after: String) { ${list}(first: 1, after: $after, ${sort}) { pageInfo { endCursor } } }`
  const inner = Buffer.from((await company.ask(query)).pageInfo.endCursor, 'base64url').toString()
  const cursors = mutants(inner).map((text) => Buffer.from(text).toString('base64url'))
  expect(await fuzz(cursors, 'after', async (after) => (await company.send(query, { after })).errors)).toEqual(BOTH)
})

test('any cursor of a device gives a result or a clear error', async () => {
  const company = await fleet([], [task('a'), task('b')])
  const query = 'query ($after: String) { schedulingChanges(first: 1, after: $after) { cursor } }'
  const inner = Buffer.from((await company.ask(query)).cursor, 'base64url').toString()
  const {
    page: [, list, id],
    ...rest
  } = JSON.parse(inner)
  const farOff = [
    [2 ** 53 - 1, list, id],
    [0, 2 ** 53 - 1, id],
  ].map((page) => JSON.stringify({ ...rest, page }))
  const cursors = [...mutants(inner), ...farOff].map((text) => Buffer.from(text).toString('base64url'))
  expect(await fuzz(cursors, 'after', async (after) => (await company.send(query, { after })).errors)).toEqual(BOTH)
})

test('any cursor of a change log gives a result or a clear error', async () => {
  const company = await fleet([], [task('a')])
  const inner = Buffer.from(await company.ask('{ scheduleCursor }'), 'base64url').toString()
  const feeds = mutants(inner)
    .slice(0, 60)
    .map((text) =>
      company.subscribe('subscription ($after: String) { scheduleChanged(after: $after) { cursor } }', {
        after: Buffer.from(text).toString('base64url'),
      }),
    )
  await company.store('Task', [task('b')])
  await expect.poll(() => feeds.every(({ events, errors }) => events.length + errors.length > 0)).toBe(true)
  expect(new Set(feeds.map(({ errors }) => errors[0]?.extensions.reason))).toEqual(
    new Set([undefined, 'INVALID_CURSOR']),
  )
  expect(new Set(feeds.flatMap(({ errors }) => errors.map(({ extensions }) => extensions.code)))).toEqual(
    new Set(['BAD_USER_INPUT']),
  )
})

test.each([
  ['earliest', ['13.04.2020 08:30', '2020-04-13T08:30:00+02:00', '13 April 2020 8:30 pm', '43934.5']],
  ['weight', ['1.234,5', '12.5', '1 234', '1.5e2']],
  ['estimatedDuration', ['0:45', '01:30:00', '1 h 30 min', 'PT90M']],
])('any imported %s gives a result or a clear error', async (name, good) => {
  const company = await fleet([], [task('t')])
  expect(
    await fuzz(mutants(...good), name, async (text) => {
      const { errors } = await attemptUpload(company, 'tasks', JSON.stringify([{ externalId: 't', [name]: text }]), {
        dryRun: true,
      })
      return errors
    }),
  ).toEqual(BOTH)
})
