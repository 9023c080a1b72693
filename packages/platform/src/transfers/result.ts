import type { CellFault } from '@fieldgraph/tables'

export interface ImportError extends CellFault {
  /** Null where the whole file is at fault. */
  row: number | null
}

export interface ImportResult {
  rowCount: number
  createdCount: number
  changedCount: number
  unchangedCount: number
  refusedCount: number
  errors: ImportError[]
  /** Of a dry run. */
  changes: { row: number; key: string | null; action: 'CREATED' | 'CHANGED'; fields: string[] }[]
  unknownColumns: string[]
  notes: string[]
}

export type ImportStatus = 'QUEUED' | 'RUNNING' | 'APPLIED' | 'CHECKED' | 'REFUSED' | 'FAILED'

export interface ImportState {
  status: ImportStatus
  progress: number
  result: ImportResult
}

/** Of errors, and of changes. */
export const MAX_LISTED = 10_000

export const blankResult = (): ImportResult => ({
  rowCount: 0,
  createdCount: 0,
  changedCount: 0,
  unchangedCount: 0,
  refusedCount: 0,
  errors: [],
  changes: [],
  unknownColumns: [],
  notes: [],
})

export const isAtWork = ({ status }: { status: string }): boolean => status === 'QUEUED' || status === 'RUNNING'
