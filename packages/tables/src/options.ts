export const FORMATS = ['csv', 'tsv', 'xlsx', 'json', 'jsonl', 'xml'] as const

export interface ReadOptions {
  /** The zone of times that have no offset. */
  timeZone: string
  /** For text that is not Unicode and declares nothing. */
  codePage: string
  format?: (typeof FORMATS)[number]
  encoding?: string
  /** What the sender's Content-Type claims. */
  charset?: string
  /** Which file of an archive. */
  entry?: string
  sheet?: string
  dateOrder?: 'DMY' | 'MDY' | 'YMD'
  decimalMark?: 'POINT' | 'COMMA'
  /** Of a position that is written in one cell. */
  axes?: 'LAT_LON' | 'LON_LAT'
  /** What an empty cell does to a stored value. */
  empty?: 'CLEAR' | 'KEEP'
  /** A null field passes the column over. */
  columns?: { column: string; field: string | null }[]
  /** For each row that leaves the field out or empty. */
  defaults?: { field: string; value: string }[]
}

/** Tells how something was read that could have been read otherwise. */
export type Note = (text: string) => void
