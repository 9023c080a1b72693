import {
  customValueSchema,
  loadCustomFields,
  reject,
  type SettingArea,
  type SettingDefinition,
} from '@fieldgraph/platform'
import type { ServedContext } from '../context.ts'
import type { Tx } from '../database.ts'

export type Listed = SettingDefinition & Pick<SettingArea, 'mutation'>

/** The settings that a caller may see: those of each area, and the company's own. */
export async function listSettings({ settingAreas, principal }: ServedContext, tx: Tx): Promise<Listed[]> {
  const own = (await loadCustomFields(tx, 'SETTING')).filter(({ active }) => active)
  return [
    ...settingAreas
      .filter(({ scopes }) => scopes.some((scope) => principal.scopes.has(scope)))
      .flatMap(({ definitions, mutation }) => definitions().map((definition) => ({ ...definition, mutation }))),
    ...own.map((definition) => ({
      name: `custom.${definition.name}`,
      type: definition.type,
      description: definition.label,
      defaultValue: null,
      mutation: 'updateSettings',
      schema: customValueSchema(definition)
        .superRefine((value, context) => {
          const { min, max } = definition
          if (min?.gt(String(value))) reject(context, 'OUT_OF_RANGE', `must be at least ${min.toFixed()}`)
          if (max?.lt(String(value))) reject(context, 'OUT_OF_RANGE', `must be at most ${max.toFixed()}`)
        })
        .nullable(),
    })),
  ]
}
