import {
  asQuery,
  COMMON_SORTS,
  parseArguments,
  payload,
  queryByRef,
  tablePage,
  upsertPayload,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { writeSetUp, type Form, type Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { openForm, taskFormInput } from './open-form.ts'
import { submitForm } from './submit-form.ts'
import { atVersion, upsertForms } from './upsert-forms.ts'
import { inOrder, type Values, type Widget } from './widget.ts'

function withValues(widgets: Widget[], values: Values): (Widget & { value: unknown })[] {
  return widgets.map((widget) => ({
    ...widget,
    value: values[widget.name],
    widgets: withValues(widget.widgets, (values[widget.name] ?? {}) as Values),
  }))
}

export const formResolvers: Resolvers = {
  Query: {
    form: (_, args, { store }) =>
      store.read(async (tx) => atVersion(tx, await queryByRef(tx.form, args), args.version)),
    forms: (_, args, { store }) =>
      tablePage<Tx, Form>(args, { store, table: (tx) => tx.form, where: {}, sort: COMMON_SORTS.CREATED }),
    async taskForm(_, args, context) {
      const { form, submitted, widgets, values } = await asQuery(() =>
        openForm(context, parseArguments(z.object({ input: taskFormInput }), args).input),
      )
      return {
        form: form.externalId!,
        formVersion: form.version,
        name: form.name,
        submitted,
        widgets: withValues(widgets, values),
      }
    },
  },
  Mutation: {
    upsertForms: (_, args, context) =>
      upsertPayload('forms', () => writeSetUp(context, (writer) => upsertForms(writer, args))),
    submitForm: (_, args, context) => payload({}, () => submitForm(context, args)),
  },
  Form: { widgets: ({ widgets }) => inOrder(widgets as Widget[]) },
  Widget: {
    // A remote widget's other settings may hold a key.
    options: ({ type, options }, _, { principal }) =>
      options.filter(
        ({ value }) =>
          type !== 'REMOTE' || principal.scopes.has('settings:write') || value === 'dataType' || value === 'output',
      ),
  },
}
