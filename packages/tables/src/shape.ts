/** The type of a field, which decides how a cell is read and written. */
export type Shape =
  | { kind: 'text' | 'number' | 'decimal' | 'boolean' | 'date' | 'instant' | 'time' | 'ref' }
  | { kind: 'integer'; /** It may also be written as a length of time. */ isMinutes?: true }
  | { kind: 'json' }
  | { kind: 'choice'; values: string[] }
  | { kind: 'list'; of: Shape; /** Reads a short form of the whole list. */ spelling?(text: string): Raw | undefined }
  | { kind: 'object'; fields: Fields; /** Empty cells clear their own fields, and never the whole. */ isOpen?: true }

export type Fields = Record<string, Shape>

/** The partner's key, which files may also call `id`. */
export const KEY = 'externalId'
/** Stands in for the key in an exported row that has none. The column also marks a file as an export. */
export const OWN_ID = 'fieldgraphId'

/** What one kind of file holds. */
export interface Layout {
  /** The XML element of a row. */
  element: string
  fields: Fields
  /** Exported, and passed over by an import. */
  readOnly?: Fields
  /** Other names of fields. */
  aliases?: Record<string, string>
  /** Fields of which an empty cell says nothing. */
  keptWhenEmpty?: string[]
  /** XML elements inside a row, each of which is an entry of a list, and the `type` that they may have. */
  children?: Record<string, { field: string; type: string }>
  /** The columns of a well-known tab-separated format that has no header. */
  headerless?: string[]
}

/** A number whose notation is certain: with a point, and no grouping. */
export class Numeral {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type Raw = string | boolean | null | Numeral | Raw[] | { [name: string]: Raw }

/** A row as its format gives it. The rows of a table share their `names`. */
export interface RawRecord {
  row: number
  names: string[]
  values: Raw[]
  fault?: { code: string; message: string }
}

export const isObject = (raw: unknown): raw is { [name: string]: Raw } =>
  typeof raw === 'object' && raw !== null && !Array.isArray(raw) && !(raw instanceof Numeral)

/** A name without its case, accents, spaces and signs. */
export const folded = (name: string): string =>
  name
    .normalize('NFKD')
    .replaceAll(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()

export interface Leaf {
  path: string[]
  shape: Shape
}

/** One for each column: objects are spread, and lists are not. */
export function leavesOf(fields: Fields, prefix: string[] = []): Leaf[] {
  return Object.entries(fields).flatMap(([name, shape]) =>
    shape.kind === 'object' ? leavesOf(shape.fields, [...prefix, name]) : { path: [...prefix, name], shape },
  )
}
