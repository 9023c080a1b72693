import { isDeepStrictEqual } from 'node:util'
import {
  check,
  collectErrors,
  field,
  loadStoredSettings,
  parseInput,
  quote,
  refuse,
  saveLayer,
  userError,
  type Path,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { ServedContext } from '../context.ts'
import { listSettings } from './catalogue.ts'
import { findLayers, layerRefs, settingsAt, type Effective } from './effective-settings.ts'

const schema = z.object({
  input: layerRefs.extend({
    values: field.withDefault(z.record(z.string(), z.unknown()), {}),
    reset: field.withDefault(field.labels, []),
  }),
})

export function updateSettings(context: ServedContext, args: object): Promise<{ settings: Effective[] }> {
  const { values, reset, ...named } = parseInput(schema, args).input
  if (named.role && named.device) refuse('CONFLICTING_FIELDS', ['input', 'device'], 'Give role or device, not both.')
  const { companyId } = context.principal
  return context.write(async (tx, record) => {
    const catalogue = new Map((await listSettings(context, tx)).map((setting) => [setting.name, setting]))
    const { layers, changes } = await collectErrors(['input'], async (report) => {
      function schemaOf(name: string, ...path: Path): z.ZodType | undefined {
        const setting = catalogue.get(name)
        if (!setting)
          report(userError('UNKNOWN_FIELD', path, `There is no setting ${quote(name)}. effectiveSettings lists them.`))
        else if (!setting.schema)
          report(userError('NOT_LAYERED', path, `${name} is the company's alone, and set by ${setting.mutation}.`))
        return setting?.schema
      }
      const found = await findLayers(tx, companyId, named, report)
      const pairs = reset.map((name, index): [string, unknown] => (schemaOf(name, 'reset', index), [name, undefined]))
      for (const [key, value] of Object.entries(values)) {
        const name = key.replace(/^([a-z]+)_/, '$1.')
        const checked = check(schemaOf(name, 'values', name) ?? z.unknown(), value, ['values', name])
        if (checked.errors) checked.errors.forEach(report)
        else pairs.push([name, checked.value])
      }
      return { layers: found, changes: pairs }
    })
    const id = layers.device?.id ?? layers.roleId ?? companyId
    const ownValues = async (): Promise<{ id: string }> => ({
      ...Object.fromEntries((await loadStoredSettings(tx, { companyId: id })).map(({ name, value }) => [name, value])),
      id,
    })
    const before = await ownValues()
    await saveLayer(tx, id, changes)
    const after = await ownValues()
    if (!isDeepStrictEqual(before, after)) record('Settings', before, after)
    return { settings: await settingsAt(context, tx, layers) }
  })
}
