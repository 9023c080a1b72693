import { Decimal } from '@fieldgraph/pricing'
import { shown, ValueFault } from '../fault.ts'
import type { Conventions } from './conventions.ts'

const PLAIN = /^-?\d{1,50}$/
const EXPONENT = /^(\d+(?:[.,]\d+)?)e([+-]?\d{1,2})$/
/** Three digits after the only mark: thousands, or decimals. */
const UNDECIDED = /^[1-9]\d{0,2}([.,])\d{3}$/

const FORMS = {
  POINT: /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?: \d{3})+|[1-9]\d{0,2}(?:'\d{3})+)(?:\.(\d*))?$/,
  COMMA: /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?: \d{3})+|[1-9]\d{0,2}(?:'\d{3})+)(?:,(\d*))?$/,
}

function withoutSign(text: string): [sign: string, digits: string] {
  const negative = /^[-−–] ?(.+)$|^(.+?) ?-$|^\((.+)\)$/.exec(text)
  return negative ? ['-', negative[1] ?? negative[2] ?? negative[3]!] : ['', text.replace(/^\+/, '')]
}

function markOf(digits: string, given: string, conventions: Conventions): keyof typeof FORMS {
  const { decimalMark } = conventions.options
  if (decimalMark) return decimalMark
  const undecided = UNDECIDED.exec(digits)?.[1]
  if (!undecided) {
    const mark = FORMS.POINT.test(digits) ? 'POINT' : 'COMMA'
    if (/[.,]/.test(digits) && FORMS[mark].test(digits)) conventions.saw(mark)
    return mark
  }
  const mark = conventions.decide(
    ['POINT', 'COMMA'],
    conventions.prefersPoint && undecided === '.' ? 'POINT' : undefined,
  )
  if (mark) return mark
  throw new ValueFault(
    'AMBIGUOUS_NUMBER',
    `is ${shown(given)}, which could be ${digits.replace(undecided, '')} or about ${digits.split(undecided)[0]}. Settle it with the option decimalMark=point or decimalMark=comma`,
  )
}

/** A number as people write it, as an exact decimal with a point. */
export function readNumber(given: string, conventions: Conventions): string {
  if (PLAIN.test(given)) return given
  const bare = given.replace(/^(-?)[€$£]\s?|\s?[€$£]$/, '$1')
  if (bare !== given) conventions.note('Currency signs were passed over, and nothing was converted.')
  // Full-width digits and narrow spaces become plain ones. A power must not become a digit.
  const [sign, digits] = withoutSign(
    bare
      .replaceAll(/[\uff0b-\uff19\p{Zs}]/gu, (each) => each.normalize('NFKC'))
      .replaceAll('’', "'")
      .toLowerCase(),
  )
  const [, base, power] = EXPONENT.exec(digits) ?? []
  if (base) return new Decimal(`${sign}${base.replace(',', '.')}e${power}`).toFixed()
  const mark = digits.length <= 100 && /\d/.test(digits) ? markOf(digits, given, conventions) : undefined
  const [match, whole = '', fraction] = (mark && FORMS[mark].exec(digits)) ?? []
  if (match) return `${sign}${whole.replaceAll(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`
  const { decimalMark } = conventions.options
  throw new ValueFault(
    'INVALID_NUMBER',
    `must be a number${decimalMark ? ` with a decimal ${decimalMark.toLowerCase()}` : ''}, not ${shown(given)}`,
  )
}
