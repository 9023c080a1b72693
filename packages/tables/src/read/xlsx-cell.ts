import { Decimal } from '@fieldgraph/pricing'
import { Numeral, type Raw } from '../shape.ts'

/** What a number format says of a cell's meaning. */
export type Look = 'date' | 'date and time' | 'time' | 'percent' | { zeros: number } | undefined

export function lookOf(id: number, code: string | undefined): Look {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent'
    if (id === 22) return 'date and time'
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time'
    return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined
  }
  const bare = code.replaceAll(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').split(';')[0]!
  if (/^0{2,}$/.test(bare)) return { zeros: bare.length }
  // Beside places for digits, letters are a unit, as in `0.00 USD`.
  if (/[0#]/.test(bare.replace(/s\]?[.,]0+/i, ''))) return bare.includes('%') ? 'percent' : undefined
  const [hasDate, hasTime] = [/[dy]/i.test(bare), /[hs]/i.test(bare)]
  return hasDate ? (hasTime ? 'date and time' : 'date') : hasTime ? 'time' : undefined
}

const DAY_SECONDS = 86_400

/** A number as its cell shows it. A spreadsheet keeps 15 digits, and what follows them is noise. */
export function numberCell(text: string, look: Look, dayZero: number): Raw {
  const value = Number(text)
  if (!Number.isFinite(value)) return text
  if (look === 'percent') return `${new Decimal(value.toPrecision(15)).times(100).toFixed()}%`
  if (typeof look === 'string' && value >= 0 && value < 2_900_000) {
    const time = new Date(dayZero + Math.round(value * DAY_SECONDS) * 1000).toISOString()
    if (look === 'time' && value <= 1) return value === 1 ? '24:00' : time.slice(11, 19)
    return time.slice(0, look === 'date' && Number.isInteger(value) ? 10 : 19)
  }
  const digits = /^\d{1,15}$/.test(text)
    ? text
    : Math.abs(value) >= 1e15
      ? value.toExponential()
      : new Decimal(value.toPrecision(15)).toFixed()
  return typeof look === 'object' && /^\d+$/.test(digits) ? digits.padStart(look.zeros, '0') : new Numeral(digits)
}

/** A workbook writes a control character as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replaceAll(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text
