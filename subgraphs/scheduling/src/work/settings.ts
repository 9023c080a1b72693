import { field, loadArea, parseInput, quote, reject, saveLayer } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Tx, Writer } from '../database.ts'

/** A bare host means HTTPS. */
export const originOf = (host: string): string | undefined => {
  const url = URL.parse(/^https?:\/\//i.test(host) ? host : `https://${host}`)
  return url && url.href === `${url.origin}/` ? url.origin : undefined
}

const origin = field
  .label()
  .transform(
    (host, context) =>
      originOf(host) ?? reject(context, 'INVALID_URL', `must be hosts without a path, not ${quote(host)}`),
  )

const fields = z.object({
  requireOpenShift: z.boolean(),
  lockWhenCompleted: z.boolean(),
  lockWhenSigned: z.boolean(),
  lockAfterDays: z.int().min(0).max(3650).nullable(),
  remoteHosts: field.clearableList(z.array(origin).max(50)),
})

export type WorkSettings = z.output<typeof fields>

export const WORK_DEFAULTS: WorkSettings = {
  requireOpenShift: false,
  lockWhenCompleted: false,
  lockWhenSigned: false,
  lockAfterDays: null,
  remoteHosts: [],
}

export const LAYERED_WORK = fields.omit({ remoteHosts: true }).shape

/** As they hold for the caller, unless the company's own are asked for. */
export async function loadWorkSettings(tx: Tx, whose: 'actor' | 'company' = 'actor'): Promise<WorkSettings> {
  return { ...WORK_DEFAULTS, ...(await loadArea(tx, 'work', whose)) }
}

export async function updateWorkSettings(
  { tx, record, actor: { companyId: id } }: Writer,
  args: object,
): Promise<{ settings: WorkSettings }> {
  const { input } = parseInput(z.object({ input: fields.partial() }), args)
  const before = await loadWorkSettings(tx, 'company')
  const settings = { ...before, ...input }
  await saveLayer(
    tx,
    id,
    Object.entries(input).map(([name, value]) => [`work.${name}`, value ?? undefined]),
  )
  record('WorkSettings', { id, ...before }, { id, ...settings })
  return { settings }
}
