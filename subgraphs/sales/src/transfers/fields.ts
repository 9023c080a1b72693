import { inputFields, type Input, type Transfer } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { Tx } from '../database.ts'
import sdl from '../generated/subgraph.graphql'

export type SalesTransfer = Transfer<Tx, Context>

export const fieldsOf = inputFields(sdl)

/** The key of a reference, or else a value, as a part of a row's key. The API trims texts. */
export const partOf = (value: unknown): string =>
  typeof value === 'string'
    ? value.trim()
    : String((value as Input | null)?.externalId ?? (value as Input | null)?.id ?? value ?? '')

/** Names a row by some of its values. */
export const keyFrom = (...values: unknown[]): string =>
  values
    .map(partOf)
    .join(' / ')
    .replace(/( \/ )+$/, '')
