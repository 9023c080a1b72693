import {
  deleteRows,
  encodingName,
  field,
  IMPORT_KINDS,
  IMPORT_SCOPES,
  refuseIfAny,
  runUpsert,
  saveRevisions,
  upsertKeys,
  type ImportKind,
  type Path,
  type Principal,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights } from '../access/rights.ts'
import type { Context } from '../context.ts'
import type { ImportMapping } from '../database.ts'
import type { MutationUpsertImportMappingsArgs } from '../generated/resolvers.ts'

const name = field.label()

const patch = z
  .object({
    ...upsertKeys,
    kind: z.enum(IMPORT_KINDS),
    columns: field.clearableList(
      z
        .array(z.object({ column: name, field: field.withDefault(name.nullable(), null) }))
        .max(1000)
        .superRefine(field.distinct(({ column }) => column)),
    ),
    defaults: field.clearableList(
      z
        .array(z.object({ field: name, value: field.text(2000) }))
        .max(200)
        .superRefine(field.distinct((each) => each.field)),
    ),
    encoding: encodingName.nullable(),
    dateOrder: z.string().nullable(),
    decimalMark: z.string().nullable(),
  })
  .partial()

/** A mapping decides what another's import stores, so it takes the same right. */
const objections = (principal: Principal, kind: string, path: Path): UserError[] =>
  beyondOwnRights(principal, [IMPORT_SCOPES[kind as ImportKind]], path, `A mapping for ${kind} needs`)

export function upsertImportMappings(
  { principal, write }: Context,
  args: MutationUpsertImportMappingsArgs,
): Promise<Upserted<ImportMapping>> {
  return write((tx, record) =>
    runUpsert<ImportMapping, z.output<typeof patch>>(tx, {
      actor: principal,
      args,
      noun: 'mapping',
      argument: 'mappings',
      patch,
      requiredWhenNew: ['kind'],
      blank: (entity) => ({
        ...entity,
        kind: '',
        columns: [],
        defaults: [],
        encoding: null,
        dateOrder: null,
        decimalMark: null,
      }),
      table: tx.importMapping,
      prepare:
        async () =>
        (stored, changes, { before, report }) => {
          const after = { ...stored, ...changes }
          for (const kind of new Set([before?.kind ?? after.kind, after.kind]))
            objections(principal, kind, ['kind']).forEach(report)
          return after
        },
      save: (revisions) =>
        saveRevisions({ tx, record, table: 'platform.import_mapping', entity: 'ImportMapping' }, revisions),
    }),
  )
}

export function deleteImportMappings({ principal, write }: Context, args: object): Promise<{ deletedIds: string[] }> {
  return write(async (tx, record) => {
    const rows = await deleteRows<ImportMapping>(record, {
      args,
      argument: 'mappings',
      noun: 'mapping',
      entity: 'ImportMapping',
      table: tx.importMapping,
      release: async (named) =>
        refuseIfAny(named.flatMap(({ kind }, index) => objections(principal, kind, ['mappings', index]))),
    })
    return { deletedIds: rows.map(({ id }) => id) }
  })
}
