/** A file that cannot be read as a VRPLIB instance. The message names the line and the cause. */
export class VrplibError extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `line ${line}: ${cause}`)
  }
}

export interface Field {
  line: number
  text: string
}

export interface Row {
  line: number
  values: number[]
}

export interface Sections {
  fields: Map<string, Field>
  /** By name, without `_SECTION`. */
  sections: Map<string, { line: number; rows: Row[] }>
}

export function readNumber({ text, line }: Field): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN
  if (Math.abs(value) < 1e12) return value
  const hint = /^-?\d+,\d+$/.test(text) ? '; write decimals with a point' : ''
  throw new VrplibError(`"${text.slice(0, 40)}" is not a number below 10^12${hint}`, line)
}

/** Splits a file into its `KEY: value` fields and its sections of numbers. */
export function readSections(file: string): Sections {
  const { fields, sections }: Sections = { fields: new Map(), sections: new Map() }
  let rows: Row[] | undefined
  for (const [index, raw] of file.split(/\r\n|\r|\n/).entries()) {
    const [line, text] = [index + 1, raw.trim()]
    if (text === '' || text.startsWith('#')) continue
    if (text.toUpperCase() === 'EOF') break
    const section = /^(\w+)_SECTION\s*:?$/i.exec(text)?.[1]?.toUpperCase()
    const field = /^([a-z_]+)\s*:(.*)$/i.exec(text)
    if (section) {
      if (sections.has(section)) throw new VrplibError(`${section}_SECTION appears twice`, line)
      sections.set(section, { line, rows: (rows = []) })
    } else if (field) {
      const name = field[1]!.toUpperCase()
      if (fields.has(name) && name !== 'COMMENT') throw new VrplibError(`${name} appears twice`, line)
      fields.set(name, { line, text: field[2]!.trim() })
    } else if (rows) {
      rows.push({ line, values: text.split(/\s+/).map((word) => readNumber({ text: word, line })) })
    } else {
      throw new VrplibError(`expected "KEY: value" or a section name, found "${text.slice(0, 40)}"`, line)
    }
  }
  return { fields, sections }
}
