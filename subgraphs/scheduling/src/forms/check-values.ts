import { isDeepStrictEqual } from 'node:util'
import { check, quote, reportAt, userError, type Report } from '@fieldgraph/platform'
import { valueSchema } from './widget-value.ts'
import type { Values, Widget } from './widget.ts'

export const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function isEmpty(value: unknown): boolean {
  if (isRecord(value)) return Object.values(value).every(isEmpty)
  return (
    value === null || (typeof value === 'string' ? value.trim() === '' : Array.isArray(value) && value.length === 0)
  )
}

/** Lays the given values over the present ones, and reports what the widgets do not take. `isWhole` also asks for the required ones. */
export function checkValues(
  widgets: Widget[],
  present: Values,
  given: unknown,
  report: Report,
  isWhole = true,
): Values {
  if (given != null && !isRecord(given))
    report(userError('INVALID_VALUE', [], 'The values must be an object, by widget name.'))
  const values = isRecord(given) ? given : {}
  for (const name of Object.keys(values).filter((each) => !widgets.some((widget) => widget.name === each)))
    report(
      userError(
        'UNKNOWN_FIELD',
        [name],
        `There is no widget ${quote(name)}. There are: ${widgets.map((widget) => widget.name).join(', ') || 'none'}.`,
      ),
    )

  function demanded({ name, required }: Widget, value: unknown): unknown {
    if (isWhole && required && isEmpty(value)) report(userError('REQUIRED', [name], `${name} is required.`))
    return value
  }

  function valueOf(widget: Widget): unknown {
    const { name, editable } = widget
    const [before = null, input] = [present[name], values[name]]
    if (widget.type === 'SUB_UI') {
      const inner = widget.widgets.map((each) => ({ ...each, editable: editable && each.editable }))
      return demanded(
        widget,
        checkValues(inner, isRecord(before) ? before : {}, input, reportAt(report, name), isWhole),
      )
    }
    // What was stored may be from another version of the form.
    const checked = check(valueSchema(widget).nullable(), input === undefined ? before : input, [name])
    if (checked.errors) return void checked.errors.forEach(report)
    const { value } = checked
    if (!editable && !isDeepStrictEqual(value, before))
      report(userError('NOT_EDITABLE', [name], `${name} cannot be edited, and is ${quote(before)}.`))
    return demanded(widget, value)
  }

  return Object.fromEntries(widgets.map((widget) => [widget.name, valueOf(widget) ?? null]))
}
