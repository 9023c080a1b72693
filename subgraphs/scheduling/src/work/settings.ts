import { field, parseInput, quote, reject } from '@fieldgraph/platform'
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

const DEFAULTS: WorkSettings = {
  requireOpenShift: false,
  lockWhenCompleted: false,
  lockWhenSigned: false,
  lockAfterDays: null,
  remoteHosts: [],
}

export async function loadWorkSettings(tx: Tx): Promise<WorkSettings> {
  return (await tx.workSettings.findFirst({ omit: { companyId: true, id: true } })) ?? DEFAULTS
}

export async function updateWorkSettings(
  { tx, record, actor: { companyId: id } }: Writer,
  args: object,
): Promise<{ settings: WorkSettings }> {
  const before = await loadWorkSettings(tx)
  const settings = { ...before, ...parseInput(z.object({ input: fields.partial() }), args).input }
  await tx.workSettings.upsert({
    where: { companyId_id: { companyId: id, id } },
    create: { id, ...settings },
    update: settings,
  })
  record('WorkSettings', { id, ...before }, { id, ...settings })
  return { settings }
}
