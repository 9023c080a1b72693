import { userError, type Report } from '@fieldgraph/platform'
import { ZERO, type Decimal, type Vat } from '@fieldgraph/pricing'

const UNTAXED = ['Z', 'E', 'AE', 'K', 'G', 'O'] as const

/** The codes of UNCL 5305 that EN 16931 uses. */
export const VAT_CATEGORIES = ['S', ...UNTAXED, 'L', 'M', 'B'] as const

export interface VatInput {
  vatCategory?: string | null
  vatRate?: Decimal | null
}

/** Completes a category from its rate, and a rate from its category or the fallback. */
export function resolveVat(
  { vatCategory, vatRate }: VatInput,
  fallbackRate: Decimal | null | undefined,
  report: Report,
): Vat {
  const isUntaxed = UNTAXED.some((code) => code === vatCategory)
  const rate = vatRate ?? (isUntaxed ? ZERO : fallbackRate)
  if (!rate) report(userError('REQUIRED', ['vatRate'], 'vatRate is required here, as nothing else gives one.'))
  else if (isUntaxed && !rate.isZero()) {
    report(userError('VAT_RATE_MISMATCH', ['vatRate'], `vatRate must be 0 in the VAT category ${vatCategory}.`))
  }
  return { vatCategory: vatCategory ?? (rate?.isZero() ? 'Z' : 'S'), vatRate: rate ?? ZERO }
}
