import { quote, reportAt, userError, type Report as Reporter } from '@fieldgraph/platform'
import { Prisma, type CustomField, type ReportFilter, type SavedReport } from '../database.ts'
import { allOf } from '../lists/sql-page.ts'
import { CASTS, columnsOf, DATA_SETS, type Field } from './data-sets.ts'
import { readValue, type Parameter, type Query, type Report, type Values } from './report.ts'

export type Definition = Pick<
  SavedReport,
  'name' | 'description' | 'dataSet' | 'filters' | 'groups' | 'measures' | 'parameters'
>

const OPERATORS = { EQUALS: '=', NOT_EQUALS: 'IS DISTINCT FROM', AT_LEAST: '>=', AT_MOST: '<=' }

function conditionOf({ sql, type }: Field, operator: ReportFilter['operator'], value: string): Prisma.Sql {
  if (operator === 'CONTAINS')
    return Prisma.sql`strpos(lower(${sql} COLLATE "und-x-icu"), lower(${value} COLLATE "und-x-icu")) > 0`
  return Prisma.sql`${sql} ${Prisma.raw(OPERATORS[operator])} ${value}::${CASTS[type]}`
}

export function checkDefinition(
  { dataSet, filters, groups, measures, parameters }: Definition,
  customFields: CustomField[],
  report: Reporter,
): void {
  const columns = columnsOf(DATA_SETS[dataSet]!, customFields)
  function find(list: keyof typeof columns, name: string, ...path: (string | number)[]): Field | undefined {
    const found = columns[list].get(name)
    if (!found)
      report(
        userError(
          'UNKNOWN_FIELD',
          path,
          `${quote(name)} is none of the ${list} of ${dataSet}: ${[...columns[list].keys()].join(', ')}.`,
        ),
      )
    return found
  }
  groups.forEach((name, index) => find('fields', name, 'groups', index))
  measures.forEach((name, index) => find('measures', name, 'measures', index))
  if (groups.length + measures.length === 0)
    report(userError('REQUIRED', ['measures'], 'A report needs a group or a measure.'))
  const types = new Map<string, Field['type']>()
  filters.forEach(({ field, operator, value, parameter }, index) => {
    const here = reportAt(report, 'filters', index)
    const type = find('fields', field, 'filters', index, 'field')?.type
    if (!type) return
    if (operator === 'CONTAINS' && type !== 'TEXT')
      here(userError('INVALID_VALUE', ['operator'], 'CONTAINS is for text alone.'))
    if ((value === null) === (parameter === null))
      here(userError('INVALID_VALUE', ['value'], 'A filter has exactly one of value and parameter.'))
    else if (parameter === null) readValue(type, value, here, 'value')
    else if (!parameters.some(({ name }) => name === parameter))
      here(userError('UNKNOWN_PARAMETER', ['parameter'], `parameters has no ${quote(parameter)}.`))
    else if ((types.get(parameter) ?? type) !== type)
      here(userError('INVALID_VALUE', ['parameter'], `${parameter} is used for fields of two types.`))
    else types.set(parameter, type)
  })
  parameters.forEach(({ name, defaultValue }, index) => {
    const type = types.get(name)
    if (!filters.some(({ parameter }) => parameter === name))
      report(userError('INVALID_VALUE', ['parameters', index, 'name'], `No filter uses ${name}.`))
    else if (type && defaultValue !== null) readValue(type, defaultValue, report, 'parameters', index, 'defaultValue')
  })
}

/** Of a definition that has been checked. A filter whose parameter has no value is left out. */
export function queryOf(
  { dataSet, filters, groups, measures }: Definition,
  customFields: CustomField[],
  values: Values,
  more?: Prisma.Sql,
): Query {
  const set = DATA_SETS[dataSet]!
  const all = columnsOf(set, customFields)
  const columns = [
    ...groups.map((name) => ({ name, ...all.fields.get(name)! })),
    ...measures.map((name) => ({ name, ...all.measures.get(name)! })),
  ]
  const conditions = filters.map(({ field, operator, value, parameter }) => {
    const wanted = parameter === null ? value : values[parameter]
    return wanted != null && conditionOf(all.fields.get(field)!, operator, wanted)
  })
  const selected = columns.map(
    ({ sql }, index) =>
      Prisma.sql`${index < groups.length ? sql : Prisma.sql`coalesce(${sql}, 0)`} AS ${Prisma.raw(`c${index}`)}`,
  )
  const positions = groups.map((_, index) => index + 1).join(', ')
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    sql: Prisma.sql`SELECT ${Prisma.join(selected)} FROM ${Prisma.raw(set.from)} AND ${allOf([...conditions, more])} ${Prisma.raw(positions && `GROUP BY ${positions} ORDER BY ${positions}`)}`,
  }
}

export function defineReport(
  key: string,
  definition: Definition,
  customFields: CustomField[],
  isSaved: boolean,
): Report {
  const { fields } = columnsOf(DATA_SETS[definition.dataSet]!, customFields)
  const typed = (each: Definition['parameters'][number]): Parameter => ({
    ...each,
    type: fields.get(definition.filters.find(({ parameter }) => parameter === each.name)!.field)!.type,
  })
  return {
    key,
    name: definition.name,
    description: definition.description,
    isSaved,
    parameters: definition.parameters.map(typed),
    query: async (_, values) => queryOf(definition, customFields, values),
  }
}
