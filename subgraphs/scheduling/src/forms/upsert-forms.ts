import {
  field,
  insertRows,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Form, Tx, Writer } from '../database.ts'
import type { MutationUpsertFormsArgs } from '../generated/resolvers.ts'
import { vetWidgets } from './vet-widgets.ts'
import { widgetsInput, type Widget } from './widget.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    required: field.withDefault(z.boolean(), true),
    widgets: widgetsInput(),
  })
  .partial()

export function upsertForms({ tx, record, actor }: Writer, args: MutationUpsertFormsArgs): Promise<Upserted<Form>> {
  return runUpsert<Form, z.output<typeof patch>>(tx, {
    actor,
    args,
    noun: 'form',
    argument: 'forms',
    patch,
    requiredWhenNew: ['externalId', 'name', 'widgets'],
    blank: (entity) => ({ ...entity, name: '', required: true, widgets: [] }),
    table: tx.form,
    async vet(revisions) {
      const faults = new Map<string, UserError[]>()
      for (const { after } of revisions) {
        const errors = after.externalId
          ? await vetWidgets(actor.companyId, after.widgets as Widget[])
          : [userError('REQUIRED', ['externalId'], 'externalId is required, since tasks name a form by it.')]
        if (errors.length > 0) faults.set(after.id, errors)
      }
      return faults
    },
    async save(revisions) {
      const changed = await saveRevisions({ tx, record, table: 'scheduling.form', entity: 'Form' }, revisions)
      await insertRows(
        tx,
        'scheduling.form_version',
        changed.map(({ id: formId, version, name, required, widgets }) => ({
          formId,
          version,
          name,
          required,
          widgets,
        })),
      )
    },
  })
}

/** Without a version, the form as it is. */
export async function atVersion(
  tx: Tx,
  form: Form | null | undefined,
  version: number | null | undefined,
): Promise<Form | null> {
  if (!form || version == null) return form ?? null
  const former = await tx.formVersion.findFirst({ where: { formId: form.id, version } })
  return former && { ...form, ...former }
}
