import { runXslt } from '@fieldgraph/platform'
import { xpathTemplate } from '@fieldgraph/xml'
import type { Task, TaskAttachment } from '../database.ts'
import { derivedDocument } from './documents.ts'
import { fromResult } from './widget-value.ts'
import { allWidgets, withValue, type Values, type Widget } from './widget.ts'

const ITEM_FIELDS = new Map<string, keyof TaskAttachment>([
  ...['quantity', 'planned', 'Q0'].map((name) => [name, 'planned'] as const),
  ...(['content', 'reference', 'unitOfMeasure', 'processFlow', 'subType', 'size'] as const).map(
    (name) => [name, name] as const,
  ),
])

const FUNCTIONS =
  'concat|string|string-length|substring|substring-before|substring-after|normalize-space|translate|contains|starts-with|not|boolean|true|false|number|sum|count|floor|ceiling|round|name|local-name|format-number'
const XPATH = new RegExp(String.raw`^\s*(\(*\s*(\.?/[/@*a-z]|[\w/]+/@[*a-z])|(${FUNCTIONS})\(.*\))`, 'is')

/** It begins with a path, or with one of XPath's functions. Any other text is a literal. */
export const isXPath = (text: string): boolean => XPATH.test(text)

export const isLiteral = (text: string): boolean => !isXPath(text) && !ITEM_FIELDS.has(text)

export const defaultName = (path: string[]): string => `The default of ${path.join('/')}`

/** A default that its widget cannot take, such as a word for a number, is no value. */
export async function resolveDefaults(
  widgets: Widget[],
  task: Task,
  item: TaskAttachment | undefined,
  language: string,
  timeZone: string,
): Promise<Values> {
  const all = allWidgets(widgets).filter(({ widget }) => widget.defaultValue !== null)
  const queries = all.filter(({ widget }) => isXPath(widget.defaultValue!))
  const outputs = await runXslt(task.companyId, {
    templates: Object.fromEntries(
      queries.map(({ widget, path }) => [defaultName(path), xpathTemplate(widget.defaultValue!)]),
    ),
    inputs: queries.length > 0 ? [derivedDocument(task, item, language)] : [],
    calls: queries.map(({ path }) => ({ template: defaultName(path), input: 0 })),
  })
  return all.reduce((values: Values, placed) => {
    const source = placed.widget.defaultValue!
    const text =
      outputs[queries.indexOf(placed)] ??
      (ITEM_FIELDS.has(source) ? String(item?.[ITEM_FIELDS.get(source)!] ?? '') : source)
    return withValue(values, placed.path, fromResult(placed.widget, text, timeZone) ?? null)
  }, {})
}
