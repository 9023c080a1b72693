import { createRequire } from 'node:module'
import { quote } from '@fieldgraph/platform'

type Library = typeof import('stdnum')

let library: Library | undefined

/** It takes a tenth of a second to load, which a start should not wait for. */
const validators = (): Library => (library ??= createRequire(import.meta.url)('stdnum') as Library)

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

export const isCountry = (code: string): boolean =>
  /^[A-Z]{2}$/.test(code) && code !== 'UK' && COUNTRIES.of(code) !== undefined

/** The prefixes of VAT numbers that differ from their country's code. */
const PREFIX_COUNTRIES: Record<string, string> = { EL: 'GR', XI: 'GB' }

export type TaxNumber = { number: string; country: string; isChecked: boolean; fault?: undefined } | { fault: string }

function readIn(country: string, text: string): string | undefined {
  const { euVat, entityValidators, personValidators } = validators()
  const kinds = [euVat, entityValidators, personValidators].flatMap((table) => table[country] ?? [])
  const prefixOf = country === 'GR' ? 'EL' : country
  for (const kind of kinds) {
    const result = kind.validate(text)
    if (!result.isValid) continue
    const isVat = euVat[country]?.includes(kind) || ['GB', 'NO'].includes(country)
    return isVat && !result.compact.startsWith(prefixOf) ? prefixOf + result.compact : result.compact
  }
  return kinds.length === 0 ? '' : undefined
}

/** Checks form and check digits. A VAT number comes back with its prefix. Without one, it is read in `home`. */
export function readTaxNumber(text: string, home: string | null | undefined): TaxNumber {
  const compact = text.toUpperCase().replaceAll(/[\s.]/g, '')
  const prefix = compact.slice(0, 2)
  const named = PREFIX_COUNTRIES[prefix] ?? (isCountry(prefix) ? prefix : undefined)
  // An Italian's fiscal code may begin with any two letters, so the home country gets a try too.
  for (const country of new Set([named ?? [], home ?? []].flat())) {
    const number = readIn(country, country === named && prefix !== 'CH' ? compact.slice(2) : compact)
    if (number === '' && (country === home || !home)) return { number: compact, country, isChecked: false }
    if (number) return { number: prefix === 'XI' ? compact : number, country, isChecked: true }
  }
  const country = named ?? home
  return {
    fault: country
      ? `${quote(text)} is no valid tax number of ${COUNTRIES.of(country)}.`
      : `${quote(text)} needs its country: a prefix like DE, or an address that has one.`,
  }
}
