import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ValueFault } from '../fault.ts'
import { findNonsense } from '../open/nonsense.ts'
import { createConventions } from './conventions.ts'
import { readMoment } from './date.ts'
import { readNumber } from './number.ts'

const RUNS = { seed: 1, numRuns: 2000 }

/** The value, or the code of its fault, in a file that shows nothing else. */
function read(reader, text, options) {
  try {
    return reader(
      text,
      Object.assign(
        createConventions({ ...options }, false, () => {}),
        { survey: 'done' },
      ),
    )
  } catch (error) {
    if (!(error instanceof ValueFault)) throw error
    return error.code
  }
}

test("a number in any locale's spelling is read rightly or called ambiguous, and its option settles it", () => {
  const locales = fc.constantFrom(
    ['en-US', 'POINT'],
    ['de-DE', 'COMMA'],
    ['fr-FR', 'COMMA'],
    ['de-CH', 'POINT'],
    ['sv-SE', 'COMMA'],
  )
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.nat(4),
      locales,
      fc.boolean(),
      (digits, decimals, [locale, decimalMark], useGrouping) => {
        const exact = (digits / 10 ** decimals).toFixed(decimals)
        const text = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: decimals }).format(exact)
        expect([exact, 'AMBIGUOUS_NUMBER']).toContain(read(readNumber, text))
        expect(read(readNumber, text, { decimalMark })).toBe(exact)
      },
    ),
    RUNS,
  )
})

test("a date in any locale's spelling is read rightly or called ambiguous, and its option settles it", () => {
  const formats = [
    ['en-US', 'MDY'],
    ['en-GB', 'DMY'],
    ['de-DE', 'DMY'],
    ['nl-NL', 'DMY'],
    ['fr-FR', 'DMY'],
    ['el-GR', 'DMY'],
    ['es-ES', 'DMY'],
    ['sv-SE', 'YMD'],
  ].flatMap(([locale, order]) =>
    ['short', 'medium', 'long'].map((dateStyle) => [
      new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
      order,
    ]),
  )
  fc.assert(
    fc.property(fc.integer({ min: 11_000, max: 36_000 }), fc.constantFrom(...formats), (days, [format, dateOrder]) => {
      const [text, moment] = [format.format(days * 86_400_000), { day: days * 86_400_000 }]
      expect(read(readMoment, text, { dateOrder }), text).toEqual(moment)
      const unaided = read(readMoment, text)
      expect(unaided === 'AMBIGUOUS_DATE' ? moment : unaided, text).toEqual(moment)
    }),
    RUNS,
  )
})

test('any text gives a value or a fault', () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789012345.,-/: +eT'()aprz\u00a0"), maxLength: 24 })
  fc.assert(
    fc.property(text, (given) => {
      expect(read(readNumber, given)).toMatch(/^(-?\d+(\.\d+)?|[A-Z_]+)$/)
      expect(String(read(readMoment, given).day ?? 0)).toMatch(/^-?\d+$/)
    }),
    { ...RUNS, numRuns: 20_000 },
  )
})

test.for(['Größe 5 m², 20 °C', 'L’Œuvre – août…', 'Päättää Þórður', 'São João nº 3', '«Ça va» ±5µm', 'ÄÖÜ GmbH'])(
  '%s makes sense',
  (text) => {
    expect(findNonsense(text, 'windows-1252')).toBe(-1)
  },
)
