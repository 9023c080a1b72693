const MIB = 2 ** 20

export const LIMITS = {
  fileBytes: 200 * MIB,
  unpackedBytes: 500 * MIB,
  /** A workbook's shared texts are the one part of a file that is held in memory. */
  sharedTextBytes: 100 * MIB,
  rowBytes: 4 * MIB,
  rows: 1_000_000,
  columns: 1000,
  archiveEntries: 1000,
  /** Archives inside each other. A workbook counts as one. */
  archiveDepth: 3,
  /** Of JSON and XML. */
  nesting: 32,
}

/** Something that keeps a whole file from being read. */
export class FileFault extends Error {
  readonly code: string
  readonly row: number | undefined

  constructor(code: string, message: string, row?: number) {
    super(message)
    this.code = code
    this.row = row
  }
}

export const tooLarge = (what: string, bytes: number, row?: number): FileFault =>
  new FileFault('LIMIT_EXCEEDED', `${what} is larger than the limit of ${bytes / MIB} MiB.`, row)

export const tooDeep = (row: number): FileFault =>
  new FileFault('LIMIT_EXCEEDED', `The file is nested deeper than the limit of ${LIMITS.nesting} levels.`, row)

/** Something that keeps one value from being read. The message follows the column's name. */
export class ValueFault {
  readonly code: string
  readonly message: string

  constructor(code: string, message: string) {
    this.code = code
    this.message = message
  }
}

export const shown = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)
