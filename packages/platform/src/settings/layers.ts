import type { Actor } from '../access/principal.ts'
import { actorOf } from '../database/scope.ts'
import type { Transaction } from '../database/transaction.ts'

export type SettingSource = 'DEFAULT' | 'COMPANY' | 'ROLE' | 'DEVICE'

export interface StoredSetting {
  /** With its area: `sales.stockCheck`. */
  name: string
  value: unknown
  source: SettingSource
}

export type Layers = Pick<Actor, 'companyId' | 'roleId'> & { device?: { id: string } }

const SOURCES: SettingSource[] = ['COMPANY', 'ROLE', 'DEVICE']

/** Those that override come later. */
export async function loadStoredSettings(
  tx: Transaction,
  { companyId, roleId, device }: Layers,
): Promise<StoredSetting[]> {
  const ids = [companyId, roleId, device?.id]
  const rows = await tx.$queryRaw<{ layer: string; name: string; value: string }[]>`
    SELECT layer_id AS layer, name, value::text FROM platform.setting WHERE layer_id = ANY (${ids.filter(Boolean)}::uuid[])`
  return rows
    .sort((a, b) => ids.indexOf(a.layer) - ids.indexOf(b.layer))
    .map(({ layer, name, value }) => ({
      name,
      value: JSON.parse(value) as unknown,
      source: SOURCES[ids.indexOf(layer)]!,
    }))
}

/** The values that are set in one area, as they hold for the transaction's actor or for the company at large. */
export async function loadArea(
  tx: Transaction,
  area: string,
  whose: 'actor' | 'company',
): Promise<Record<string, unknown>> {
  const actor = actorOf(tx)
  const stored = await loadStoredSettings(tx, whose === 'actor' ? actor : { companyId: actor.companyId })
  return Object.fromEntries(
    stored
      .filter(({ name }) => name.startsWith(`${area}.`))
      .map(({ name, value }) => [name.slice(area.length + 1), value]),
  )
}

/** By full name. Undefined takes a value out of the layer. */
export async function saveLayer(
  tx: Transaction,
  layerId: string,
  values: [name: string, value: unknown][],
): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM platform.setting WHERE layer_id = ${layerId}::uuid AND name = ANY (${values.map(([name]) => name)}::text[])`
  await tx.$executeRaw`
    INSERT INTO platform.setting (layer_id, name, value)
    SELECT ${layerId}::uuid, key, value FROM jsonb_each(${JSON.stringify(Object.fromEntries(values))}::jsonb)
    ON CONFLICT (company_id, layer_id, name) DO UPDATE SET value = excluded.value`
}
