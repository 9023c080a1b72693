export const TRIGGERS = ['LOAD', 'NEW_LINE', 'FIELD_CHANGE', 'EDIT', 'BEFORE_SAVE', 'SAVE', 'AFTER_SAVE'] as const
export const LEVELS = ['ERROR', 'WARNING', 'INFO', 'APPROVAL'] as const

export type Trigger = (typeof TRIGGERS)[number]
export type Level = (typeof LEVELS)[number]

/** It has exactly one test. */
export interface Check {
  level: Level
  message: string
  expression?: string | null
  pattern?: { field: string; regex: string } | null
  noDuplicateLines?: string[] | null
  sameValues?: { groupBy: string[]; field: string } | null
  anyValueOf?: { field: string; values: string[] } | null
  readOnly?: string[] | null
}

export interface Execution {
  action: 'DELETE_LINES' | 'MOVE_LINES'
  toType?: string | null
}

/** A business rule as it is stored. It has exactly one of `assign`, `check` and `execute`. */
export interface Definition {
  id: string
  externalId: string | null
  version: number
  name: string
  on: Trigger[]
  watch: string[]
  condition: string | null
  assign: { field: string; value: string } | null
  check: Check | null
  execute: Execution | null
}

/** Takes what is wrong with a definition, and where in it. */
export type Complain = (code: string, path: (string | number)[], message: string) => void
