/** The countries whose codes are digits alone, of one length, and may begin with a zero. */
const LENGTHS: Record<string, number> = {
  DE: 5,
  FR: 5,
  IT: 5,
  ES: 5,
  FI: 5,
  US: 5,
  MX: 5,
  TR: 5,
  LT: 5,
  SK: 5,
  UA: 5,
  NO: 4,
  DK: 4,
  AU: 4,
}

/** A spreadsheet takes a code for a number: it drops the leading zeros, and some add `.0`. */
export function restoreCode(code: string, country: unknown): string {
  const digits = /^(\d{3,})(\.0)?$/.exec(code)?.[1]
  const key = String(country).toUpperCase()
  return digits?.padStart(Object.hasOwn(LENGTHS, key) ? LENGTHS[key]! : 0, '0') ?? code
}
