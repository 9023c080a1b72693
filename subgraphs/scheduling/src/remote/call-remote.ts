import { OutboundError, refuse, runXslt } from '@fieldgraph/platform'
import type { Context } from '../context.ts'
import { localExtraOf, taskDocument } from '../forms/documents.ts'
import type { OpenForm } from '../forms/open-form.ts'
import { optionOf, type Values, type Widget } from '../forms/widget.ts'
import { loadWorkSettings, originOf } from '../work/settings.ts'
import { optionsWith, remoteTemplates } from './settings.ts'

export const WIDGET = ['widget']

/** An expression reads the form's values, and the task where they give it no more than an empty document does. */
async function parametersOf(widget: Widget, { task, item }: OpenForm, values: Values): Promise<[string, string][]> {
  const keywords = new Map(
    Object.entries({
      configId: task.companyId,
      taskId: task.externalId,
      processFlow: item?.processFlow,
      reference: item?.reference,
      format: item?.format,
      content: item?.content,
    }),
  )
  const queries = Object.entries(remoteTemplates(widget)).filter(([name]) => name.startsWith('param:'))
  const outputs = await runXslt(task.companyId, {
    templates: Object.fromEntries(queries),
    inputs: [localExtraOf(values), taskDocument(task), '<None/>'],
    calls: queries.flatMap(([template]) => [0, 1, 2].map((input) => ({ template, input }))),
  })
  return optionsWith(widget, 'param:').map(([name, source]) => {
    const index = queries.findIndex(([template]) => template === `param:${name}`)
    if (index < 0) return [name, keywords.has(source) ? (keywords.get(source) ?? '') : source]
    const [ofValues, ofTask, ofNothing] = outputs.slice(3 * index)
    return [name, ofValues === ofNothing ? ofTask! : ofValues!]
  })
}

function decode(bytes: Buffer, contentType: string): string {
  const declared =
    /charset="?([\w-]+)/i.exec(contentType)?.[1] ??
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1]
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes)
  } catch {
    return refuse('REMOTE_FAILED', WIDGET, `The answer is no text in ${declared ?? 'UTF-8'}.`)
  }
}

/** Calls a host that the company has listed. A redirect is a failure, since it could lead to one that it has not. */
export async function callRemote(
  { store, services }: Context,
  widget: Widget,
  form: OpenForm,
  values: Values,
): Promise<{ body: string; mimeType: string }> {
  const { remoteHosts } = await store.read(loadWorkSettings)
  const host = optionOf(widget, 'host')
  const origin = host
    ? remoteHosts.find((each) => each === originOf(host) || new URL(each).host === host.toLowerCase())
    : remoteHosts[0]
  if (!origin) refuse('HOST_NOT_LISTED', WIDGET, `The setting remoteHosts does not list ${host ?? 'any host'}.`)
  const url = new URL(origin + optionOf(widget, 'resource'))
  for (const [name, value] of await parametersOf(widget, form, values)) url.searchParams.append(name, value)
  const response = await services
    .fetch(url.href, { headers: { accept: 'application/xml, */*;q=0.5' }, redirect: 'manual', maxBytes: 2 ** 20 })
    .catch((error: unknown) => {
      throw error instanceof OutboundError ? refuse('REMOTE_FAILED', WIDGET, error.message) : error
    })
  if (!response.ok) refuse('REMOTE_FAILED', WIDGET, `${url.host} answered with status ${response.status}.`)
  const contentType = response.headers.get('content-type') ?? 'text/plain'
  return { body: decode(Buffer.from(await response.arrayBuffer()), contentType), mimeType: contentType.split(';')[0]! }
}
