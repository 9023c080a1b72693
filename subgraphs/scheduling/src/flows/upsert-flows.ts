import {
  checkTemplates,
  field,
  quote,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Revision,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { ProcessFlow, Writer } from '../database.ts'
import type { MutationUpsertProcessFlowsArgs } from '../generated/resolvers.ts'
import { SCREENS, type Terms } from './resolve-flow.ts'

const preference = z.object({ name: field.label(), value: field.text(100_000) })

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    screens: z.array(z.enum(SCREENS)).max(20).nullable(),
    signatureRequired: z.boolean().nullable(),
    forms: field.labels.nullable(),
    report: z.string().nullable(),
    invoicesMaterial: z.boolean().nullable(),
    preferences: z
      .array(preference)
      .max(200)
      .superRefine(field.distinct(({ name }) => name.toLowerCase()))
      .nullable(),
  })
  .partial()

async function vet(companyId: string, revisions: Revision<ProcessFlow>[]): Promise<Map<string, UserError[]>> {
  const faults = new Map<string, UserError[]>()
  for (const { after } of revisions) {
    const { preferences = [] } = after.terms as Terms
    const templates = preferences.filter(({ name }) => /Template\d*$/i.test(name))
    const fault = await checkTemplates(companyId, Object.fromEntries(templates.map(({ name, value }) => [name, value])))
    const index = preferences.findIndex(({ name }) => name === fault?.template)
    if (fault)
      faults.set(after.id, [
        userError('INVALID_TEMPLATE', ['preferences', ...(index < 0 ? [] : [index, 'value'])], fault.message),
      ])
  }
  return faults
}

export function upsertProcessFlows(
  { tx, record, actor }: Writer,
  args: MutationUpsertProcessFlowsArgs,
): Promise<Upserted<ProcessFlow>> {
  return runUpsert<ProcessFlow, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'process flow',
    argument: 'flows',
    patch,
    requiredWhenNew: ['externalId', 'name'],
    blank: (entity) => ({ ...entity, name: '', terms: {} }),
    table: tx.processFlow,
    prepare: async () => {
      const known = new Set(
        (await tx.form.findMany({ select: { externalId: true } })).map(({ externalId }) => externalId),
      )
      return (stored, { name = stored.name, ...changes }, { report }) => {
        for (const [index, key] of (changes.forms ?? []).entries())
          if (!known.has(key))
            report(userError('NOT_FOUND', ['forms', index], `There is no form with externalId ${quote(key)}.`))
        if (!stored.externalId)
          report(userError('REQUIRED', ['externalId'], 'externalId is required, since tasks name a flow by it.'))
        return {
          ...stored,
          name,
          terms: Object.fromEntries(
            Object.entries({ ...(stored.terms as Terms), ...changes }).filter(([, value]) => value !== null),
          ),
        }
      }
    },
    vet: (revisions) => vet(actor.companyId, revisions),
    save: (revisions) =>
      saveRevisions({ tx, record, table: 'scheduling.process_flow', entity: 'ProcessFlow' }, revisions),
  })
}
