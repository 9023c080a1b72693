import { quote, userError, type UserError } from '@fieldgraph/platform'
import { xpathTemplate } from '@fieldgraph/xml'
import { isXPath } from '../forms/defaults.ts'
import { DATA_TYPES } from '../forms/widget-value.ts'
import { allWidgets, optionOf, type Placed, type Widget } from '../forms/widget.ts'
import { originOf } from '../work/settings.ts'

const NAMES = /^(dataType|host|resource|viewTemplate|mimeType|valueTemplate|output|input|(param|resultTemplate):.+)$/

export const optionsWith = ({ options }: Widget, prefix: string): [name: string, description: string][] =>
  options.flatMap(({ value, description }) =>
    value.startsWith(prefix) ? [[value.slice(prefix.length), description]] : [],
  )

/** By the name of their option. */
export function remoteTemplates({ options }: Widget): Record<string, string> {
  return Object.fromEntries(
    options.flatMap(({ value, description }) => {
      if (value.startsWith('param:')) return isXPath(description) ? [[value, xpathTemplate(description)]] : []
      return /^(view|value|result)Template/.test(value) && description.trim() ? [[value, description]] : []
    }),
  )
}

/** The widget itself, or its `output`: first in its own subUI, then in those around it, and last anywhere in the form. */
export function targetOf(placed: Placed, widgets: Widget[]): Placed | undefined {
  const output = optionOf(placed.widget, 'output')
  if (!output) return placed
  const named = allWidgets(widgets).filter(
    ({ widget }) => widget.name === output && !['SUB_UI', 'MATERIAL', 'PAD', 'IMAGE'].includes(widget.type),
  )
  const around = named.filter(({ path }) => path.slice(0, -1).every((name, depth) => name === placed.path[depth]))
  return around.sort((a, b) => b.path.length - a.path.length)[0] ?? named[0]
}

export function remoteFaults(placed: Placed, widgets: Widget[]): UserError[] {
  const { widget, place } = placed
  function faultOf(name: string, text: string): string | false {
    if (!NAMES.test(name)) return 'is no option of a remote widget'
    if (name === 'dataType')
      return !Object.hasOwn(DATA_TYPES, text) && `must be one of ${Object.keys(DATA_TYPES).join(', ')}`
    if (name === 'host') return !originOf(text) && 'must be a host without a path'
    if (name === 'resource') return !/^\/(?![/\\])\S*$/.test(text) && 'must be a path that begins with /'
    if (name === 'output') return !targetOf(placed, widgets) && 'must name a widget that takes a value'
    return name === 'input' && !widgets.some((each) => each.name === text) && "must name one of the form's own widgets"
  }
  const faults = widget.options.flatMap(({ value, description }, index) => {
    const fault = faultOf(value, description)
    return fault ? userError('INVALID_VALUE', [...place, 'options', index], `${quote(value)} ${fault}.`) : []
  })
  return optionOf(widget, 'resource') === undefined
    ? [...faults, userError('REQUIRED', [...place, 'options'], 'A remote widget needs the option resource.')]
    : faults
}
