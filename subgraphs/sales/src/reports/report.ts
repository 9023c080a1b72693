import { check, decimal, field, quote, userError, type Path, type Report as Reporter } from '@fieldgraph/platform'
import { format } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Prisma, Tx } from '../database.ts'
import type { ReportValueType } from '../generated/resolvers.ts'

export interface Column {
  name: string
  type: ReportValueType
}

export interface Parameter extends Column {
  required: boolean
  defaultValue: string | null
}

/** By name. One that was not given is absent. */
export type Values = Partial<Record<string, string>>

export interface Query {
  columns: Column[]
  /** Gives the columns in order, and the rows sorted. */
  sql: Prisma.Sql
}

export interface Report {
  key: string
  name: string
  description: string | null
  isSaved: boolean
  parameters: Parameter[]
  query(tx: Tx, values: Values): Promise<Query>
}

const number = decimal().transform((value) => format(value))
const SCHEMAS: Record<ReportValueType, z.ZodType<string>> = {
  TEXT: field.text(2000),
  NUMBER: number,
  MONEY: number,
  DATE: field.date,
  BOOLEAN: z.preprocess(String, z.enum(['true', 'false'])),
}

export function readValue(type: ReportValueType, value: unknown, report: Reporter, ...path: Path): string {
  const result = check(SCHEMAS[type], value, path)
  result.errors?.forEach(report)
  return result.errors ? '' : result.value
}

export function readValues({ parameters }: Report, given: Record<string, unknown>, report: Reporter): Values {
  const names = parameters.map(({ name }) => name)
  for (const name of Object.keys(given).filter((each) => !names.includes(each)))
    report(
      userError(
        'UNKNOWN_PARAMETER',
        [name],
        `The report has no parameter ${quote(name)}. It has: ${names.join(', ') || 'none'}.`,
      ),
    )
  const values = new Map(Object.entries(given))
  return Object.assign(
    Object.create(null) as Values,
    Object.fromEntries(
      parameters.flatMap(({ name, type, required, defaultValue }) => {
        const value = values.get(name) ?? defaultValue
        return value === null && !required ? [] : [[name, readValue(type, value, report, name)]]
      }),
    ),
  )
}
