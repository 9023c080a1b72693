import {
  ApiError,
  asQuery,
  collectErrors,
  findByRef,
  findByRefs,
  link,
  loadStoredSettings,
  parseArguments,
  ref,
  requireScope,
  type Layers,
  type Report,
  type SettingDefinition,
  type SettingSource,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { isIdentityScope } from '../access/rights.ts'
import type { ServedContext } from '../context.ts'
import type { Tx } from '../database.ts'
import { listSettings } from './catalogue.ts'

export interface Effective extends Pick<SettingDefinition, 'name' | 'type' | 'description'> {
  value: unknown
  source: SettingSource
  isLayered: boolean
}

export const layerRefs = z.object({ role: ref.nullish(), device: ref.nullish() })

export async function findLayers(
  tx: Tx,
  companyId: string,
  named: z.output<typeof layerRefs>,
  report: Report,
): Promise<Layers> {
  const role = link(await findByRefs(tx.role, [named.role ?? {}]), named.role, 'role', report, 'role')
  const device = link(await findByRefs(tx.device, [named.device ?? {}]), named.device, 'device', report, 'device')
  const user = device && (await findByRef(tx.user, { id: device.userId }))
  return { companyId, roleId: role?.id ?? user?.roleId ?? undefined, device }
}

export async function settingsAt(context: ServedContext, tx: Tx, layers: Layers): Promise<Effective[]> {
  const stored = new Map((await loadStoredSettings(tx, layers)).map((setting) => [setting.name, setting]))
  return (await listSettings(context, tx)).map(({ name, type, description, defaultValue, schema }) => ({
    type,
    description,
    isLayered: schema !== undefined,
    ...(stored.get(name) ?? { name, value: defaultValue, source: 'DEFAULT' }),
  }))
}

export function effectiveSettings(context: ServedContext, args: object): Promise<Effective[]> {
  const [{ principal, store }, named] = [context, parseArguments(layerRefs, args)]
  const isOwn = !named.role && !named.device
  if (!isOwn) requireScope(principal, ['settings:read'], 'Naming a role or a device')
  if ([...principal.scopes].every(isIdentityScope))
    throw new ApiError('FORBIDDEN', "effectiveSettings needs a scope for the company's data.")
  return asQuery(() =>
    store.read(async (tx) =>
      settingsAt(
        context,
        tx,
        isOwn ? principal : await collectErrors([], (report) => findLayers(tx, principal.companyId, named, report)),
      ),
    ),
  )
}
