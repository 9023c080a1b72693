import { quote, userError, type UserError } from '@fieldgraph/platform'
import { parse } from 'csv-parse/sync'
import type { PostalCode } from '../database.ts'

export type PostalRow = Omit<PostalCode, 'companyId'>

/** So that `1012 ab` finds `1012AB`. */
export function normaliseCode(code: string): string {
  return code.toUpperCase().replaceAll(/[\s-]/g, '')
}

const [COUNTRY, CODE, PLACE, LATITUDE, LONGITUDE] = [0, 1, 2, 9, 10]
const MAX_FAULTS = 20

function readDegrees(text: string | undefined, limit: number): number | undefined {
  const value = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(text ?? '') ? Number(text!.replace(',', '.')) : NaN
  return Math.abs(value) <= limit ? value : undefined
}

function readRow(cells: string[]): PostalRow | string | undefined {
  if (cells.length <= LONGITUDE)
    return `has ${cells.length} of the 11 or 12 columns that GeoNames' postal code files have, separated by tabs`
  const [country, code, place] = [cells[COUNTRY]!.toUpperCase(), normaliseCode(cells[CODE]!), cells[PLACE]!.normalize()]
  if (!/^[A-Z]{2}$/.test(country)) return `must begin with a country code like DE, not ${quote(cells[COUNTRY])}`
  if (code === '' || code.length > 20)
    return `must have a postal code of up to 20 characters, not ${quote(cells[CODE])}`
  if (place.length > 200 || /[\0\p{Surrogate}]/u.test(code + place))
    return 'has a place name that is too long or is no text'
  // GeoNames lists a few codes whose position it does not know.
  if (cells[LATITUDE] === '' && cells[LONGITUDE] === '') return undefined
  const [latitude, longitude] = [readDegrees(cells[LATITUDE], 90), readDegrees(cells[LONGITUDE], 180)]
  if (latitude === undefined) return `must have a latitude in column 10, not ${quote(cells[LATITUDE])}`
  if (longitude === undefined) return `must have a longitude in column 11, not ${quote(cells[LONGITUDE])}`
  return { country, code, place, latitude, longitude }
}

/** GeoNames quotes nothing, and a spreadsheet may have quoted anything. */
const unquote = (cell: string): string => (/^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell)

/** Reads a postal code file of GeoNames. A first line that names the columns is passed over. */
export function readGeoNames(text: string): { rows: PostalRow[]; faults: UserError[] } {
  const lines = parse(text, {
    delimiter: '\t',
    record_delimiter: ['\r\n', '\n', '\r'],
    quote: false,
    bom: true,
    relax_column_count: true,
  })
  const rows = new Map<string, PostalRow>()
  const faults: UserError[] = []
  lines.forEach((line, index) => {
    const cells = line.map((cell) => unquote(cell.trim()))
    const isHeader = rows.size === 0 && /^lat/i.test(cells[LATITUDE] ?? '')
    if (isHeader || cells.every((cell) => cell === '')) return
    const row = readRow(cells)
    if (typeof row === 'object') rows.set(`${row.country} ${row.code} ${row.place}`, row)
    else if (row && faults.length < MAX_FAULTS)
      faults.push(userError('INVALID_ROW', ['table', index + 1], `Line ${index + 1} ${row}.`))
  })
  if (rows.size + faults.length === 0)
    faults.push(userError('REQUIRED', ['table'], 'table has no postal code with a position.'))
  return { rows: [...rows.values()], faults }
}
