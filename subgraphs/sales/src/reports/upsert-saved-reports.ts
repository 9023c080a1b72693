import { field, upsertKeys, userError, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import { orNull } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { SavedReport } from '../database.ts'
import type { MutationUpsertSavedReportsArgs } from '../generated/resolvers.ts'
import { upsertRows } from '../write.ts'
import { DATA_SETS } from './data-sets.ts'
import { checkDefinition } from './define-report.ts'
import { STANDARD_REPORTS } from './standard-reports.ts'

const name = field.label()
const names = field.clearableList(z.array(name).max(20).superRefine(field.distinct(String)))

const patch = z
  .object({
    ...upsertKeys,
    name,
    description: field.text(2000).nullable(),
    dataSet: z.enum(Object.keys(DATA_SETS)),
    groups: names,
    measures: names,
    filters: field.clearableList(
      z
        .array(
          z.object({
            field: name,
            operator: field.withDefault(z.enum(['EQUALS', 'NOT_EQUALS', 'AT_LEAST', 'AT_MOST', 'CONTAINS']), 'EQUALS'),
            value: orNull(field.text(2000)),
            parameter: orNull(name),
          }),
        )
        .max(50),
    ),
    parameters: field.clearableList(
      z
        .array(
          z.object({ name, required: field.withDefault(z.boolean(), false), defaultValue: orNull(field.text(2000)) }),
        )
        .max(50)
        .superRefine(field.distinct((each) => each.name)),
    ),
  })
  .partial()

export function upsertSavedReports(
  context: Context,
  args: MutationUpsertSavedReportsArgs,
): Promise<Upserted<SavedReport>> {
  return upsertRows<SavedReport, z.output<typeof patch>>(context, args, (tx) => ({
    entity: 'SavedReport',
    noun: 'report',
    argument: 'reports',
    table: tx.savedReport,
    patch,
    requiredWhenNew: ['name', 'dataSet'],
    blank: (entity) => ({
      ...entity,
      name: '',
      description: null,
      dataSet: '',
      filters: [],
      groups: [],
      measures: [],
      parameters: [],
    }),
    async prepare() {
      const customFields = await tx.customField.findMany()
      return (stored, changes, { before, report }) => {
        const row = { ...stored, ...changes }
        if (row.externalId !== before?.externalId && STANDARD_REPORTS.some(({ key }) => key === row.externalId))
          report(userError('EXTERNAL_ID_TAKEN', ['externalId'], 'A standard report has this key.'))
        checkDefinition(row, customFields, report)
        return row
      }
    },
  }))
}
