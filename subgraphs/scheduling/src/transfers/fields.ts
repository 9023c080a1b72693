import { inputFields, type Transfer } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import type { Tx } from '../database.ts'
import sdl from '../generated/subgraph.graphql'

export type SchedulingTransfer = Transfer<Tx, Context>

export const fieldsOf = inputFields(sdl)
