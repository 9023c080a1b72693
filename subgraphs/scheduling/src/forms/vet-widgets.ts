import { checkTemplates, quote, userError, type Path, type UserError } from '@fieldgraph/platform'
import { xpathTemplate } from '@fieldgraph/xml'
import { remoteFaults, remoteTemplates } from '../remote/settings.ts'
import { defaultName, isLiteral, isXPath } from './defaults.ts'
import { fromText } from './widget-value.ts'
import { allWidgets, type Widget } from './widget.ts'

/** What is wrong with the defaults, the remote settings and the templates of a form's widgets. */
export async function vetWidgets(companyId: string, widgets: Widget[]): Promise<UserError[]> {
  const all = allWidgets(widgets)
  const faults = all.flatMap((placed) => (placed.widget.type === 'REMOTE' ? remoteFaults(placed, widgets) : []))
  if (faults.length > 0) return faults
  const templates = new Map<string, { source: string; place: Path }>()
  for (const { widget, path, place } of all) {
    const { defaultValue: text } = widget
    if (text !== null && isXPath(text))
      templates.set(defaultName(path), { source: xpathTemplate(text), place: [...place, 'defaultValue'] })
    if (text !== null && isLiteral(text) && fromText(widget, text) === undefined)
      faults.push(
        userError(
          'INVALID_VALUE',
          [...place, 'defaultValue'],
          `defaultValue ${quote(text)} is no value of ${widget.name}.`,
        ),
      )
    for (const [name, source] of widget.type === 'REMOTE' ? Object.entries(remoteTemplates(widget)) : [])
      templates.set(`The ${name} of ${path.join('/')}`, {
        source,
        place: [...place, 'options', widget.options.findIndex(({ value }) => value === name)],
      })
  }
  const fault = await checkTemplates(
    companyId,
    Object.fromEntries([...templates].map(([name, { source }]) => [name, source])),
  )
  return fault
    ? [
        ...faults,
        userError('INVALID_TEMPLATE', templates.get(fault.template ?? '')?.place ?? ['widgets'], fault.message),
      ]
    : faults
}
