import { field, reject } from '@fieldgraph/platform'
import { z } from 'zod'

const TYPES = [
  'SLIDER',
  'INTEGER',
  'FLOAT',
  'REAL',
  'BOOLEAN',
  'OPTION',
  'STRING',
  'DATETIME',
  'SUB_UI',
  'MATERIAL',
  'PAD',
  'IMAGE',
  'REMOTE',
] as const
const NUMERIC: string[] = ['SLIDER', 'INTEGER', 'FLOAT', 'REAL', 'REMOTE']
const MAX_DEPTH = 3

export type Widget = {
  name: string
  type: (typeof TYPES)[number]
  prompt: string
  defaultValue: string | null
  sortValue: number
  editable: boolean
  required: boolean
  min: number | null
  max: number | null
  step: number | null
  options: { value: string; description: string }[]
  widgets: Widget[]
}

/** By widget name. */
export type Values = Record<string, unknown>

export const optionOf = ({ options }: Widget, name: string): string | undefined =>
  options.find(({ value }) => value === name)?.description

const number = field.withDefault(z.number().nullable(), null)
const option = z.object({ value: field.label(), description: field.withDefault(field.text(100_000), '') })

function checkWidget({ type, min, max, step, options, widgets, defaultValue }: Widget, context: z.RefinementCtx): void {
  const fault = (name: string, message: string): never => reject(context, 'INVALID_VALUE', message, [name])
  if (min !== null && max !== null && max < min) fault('max', 'must not be less than min')
  if ((min ?? max) !== null && !NUMERIC.includes(type)) fault(min === null ? 'max' : 'min', 'is for numbers')
  if (step !== null && (type !== 'SLIDER' || step <= 0)) fault('step', 'is for sliders, and must be more than 0')
  if ((type === 'OPTION' || type === 'REMOTE') !== options.length > 0)
    fault('options', 'must be given for an option or remote widget, and for no other')
  if ((type === 'SUB_UI') !== widgets.length > 0) fault('widgets', 'must be given for a subUI, and for no other widget')
  if (defaultValue !== null && ['SUB_UI', 'MATERIAL', 'PAD', 'IMAGE'].includes(type))
    fault('defaultValue', `is not for a widget of the type ${type}`)
}

/** The list keeps its order, so that errors can point into it. */
export function widgetsInput(depth = 0): z.ZodType<Widget[]> {
  const widget = z
    .object({
      // It becomes the name of an XML attribute.
      name: field
        .label(100)
        .regex(/^(?!xml)[a-z][\w.-]*$/i, 'must be letters, digits, _, - and ., beginning with a letter')
        .refine((name) => !(name in {}), 'is reserved'),
      type: z.enum(TYPES),
      prompt: field.label(500).nullish(),
      defaultValue: field.withDefault(field.text(2000).nullable(), null),
      sortValue: field.withDefault(z.int(), 0),
      editable: field.withDefault(z.boolean(), true),
      required: field.withDefault(z.boolean(), false),
      min: number,
      max: number,
      step: number,
      options: field.withDefault(
        z
          .array(option)
          .max(500)
          .superRefine(field.distinct(({ value }) => value)),
        [],
      ),
      widgets: field.withDefault(depth < MAX_DEPTH ? widgetsInput(depth + 1) : z.array(z.never()), []),
    })
    .transform(({ prompt, ...given }): Widget => {
      const slider = given.type === 'SLIDER' && { min: given.min ?? 0, max: given.max ?? 100, step: given.step ?? 1 }
      return { ...given, ...slider, prompt: prompt ?? given.name }
    })
    .superRefine(checkWidget)
  return z
    .array(widget)
    .max(200)
    .superRefine(field.distinct(({ name }) => name))
}

export const inOrder = (widgets: Widget[]): Widget[] =>
  widgets.map((widget) => ({ ...widget, widgets: inOrder(widget.widgets) })).sort((a, b) => a.sortValue - b.sortValue)

export interface Placed {
  widget: Widget
  /** The names that lead to it. */
  path: string[]
  /** Where it is in the input. */
  place: (string | number)[]
}

/** With those inside subUIs. */
export function allWidgets(widgets: Widget[], parent: Omit<Placed, 'widget'> = { path: [], place: [] }): Placed[] {
  return widgets.flatMap((widget, index) => {
    const here = { path: [...parent.path, widget.name], place: [...parent.place, 'widgets', index] }
    return [{ widget, ...here }, ...allWidgets(widget.widgets, here)]
  })
}

export const valueAt = (values: unknown, path: string[]): unknown =>
  path.reduce((value, name) => (value as Values | null | undefined)?.[name], values)

export const withValue = (values: Values, [name, ...rest]: string[], value: unknown): Values => ({
  ...values,
  [name!]: rest.length > 0 ? withValue((values[name!] ?? {}) as Values, rest, value) : value,
})
