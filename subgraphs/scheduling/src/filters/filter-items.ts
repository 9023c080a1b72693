import { field, findByRef, groupBy, parseArguments, ref, refuse, runXslt } from '@fieldgraph/platform'
import { Decimal, sum } from '@fieldgraph/pricing'
import { xmlToJson } from '@fieldgraph/xml'
import { z } from 'zod'
import { findPlannedItems } from '../attachments/planned-items.ts'
import type { Context } from '../context.ts'
import type { TaskAttachment } from '../database.ts'
import { flowFinder, isOn, preferenceOf, type Flow } from '../flows/resolve-flow.ts'
import { EMPTY } from '../forms/documents.ts'
import { refuseTemplate } from '../forms/open-form.ts'

const schema = z.object({
  task: ref,
  choices: field.withDefault(z.array(field.text(1000).nullable()).max(20), []),
  barcode: field.label().nullish(),
})

const MAX_LEVELS = 20
const FILTERING = 'itemsPlannedExtraFilteringTemplate'
const templateOf = (level: number): string => `taskDetailFilterTemplate${level + 1}`
const byText = new Intl.Collator('und', { numeric: true }).compare

export interface Filtered {
  levels: { name: string; values: string[]; choice: string | null }[]
  groups: { key: string | null; planned: number | null; items: TaskAttachment[] }[]
  scanned: TaskAttachment | undefined
}

/** Every attribute and text of an item's `extra`, at any depth. */
function entriesOf(item: TaskAttachment): [string, string][] {
  const flat = (json: object): [string, string][] =>
    Object.entries(json).flatMap(([name, value]) =>
      Array.isArray(value) ? value.flatMap(flat) : [[name, value as string]],
    )
  return item.extra ? flat(xmlToJson(item.extra)) : []
}

const attributeOf = (item: TaskAttachment, name: string): string =>
  entriesOf(item).find(([key]) => key === name)?.[1] ?? ''

/** A level without a template takes its attribute as it stands. Without the last template, an item remains where each level gives what was chosen. */
async function narrow(
  companyId: string,
  flow: Flow,
  items: TaskAttachment[],
  names: string[],
  choices: string[],
): Promise<{ values: string[][]; remaining: TaskAttachment[] }> {
  const parametersFor = (known: number): Record<string, string> =>
    Object.fromEntries(
      names.flatMap((name, level) => [
        [`filterName${level + 1}`, name],
        [`filter${level + 1}`, level < known ? (choices[level] ?? '') : ''],
      ]),
    )
  const steps = [...names.map((_, level) => templateOf(level)), FILTERING].map((template, level) => ({
    template,
    parameters: parametersFor(level),
    source: preferenceOf(flow, template),
  }))
  const given = steps.filter(({ source }) => source !== undefined)
  const outputs = await runXslt(companyId, {
    templates: Object.fromEntries(given.map(({ template, source }) => [template, source!])),
    inputs: items.map(({ extra }) => extra ?? EMPTY),
    calls: given.flatMap(({ template, parameters }) => items.map((_, input) => ({ template, input, parameters }))),
  }).catch(refuseTemplate)
  const results = steps.map((step) =>
    given.includes(step)
      ? outputs
          .slice(given.indexOf(step) * items.length)
          .slice(0, items.length)
          .map((text) => text.trim())
      : undefined,
  )

  const values: string[][] = []
  const agrees = (index: number): boolean =>
    values.every((list, level) => !choices[level] || list[index] === choices[level])
  names.forEach((name, level) =>
    values.push(results[level] ?? items.map((item, index) => (agrees(index) ? attributeOf(item, name) : ''))),
  )
  return {
    values,
    remaining: items.filter((_, index) => (results.at(-1) ? results.at(-1)![index] === 'true' : agrees(index))),
  }
}

/** The criterion is a field of the item, or else an attribute in its `extra`. */
function gather(items: TaskAttachment[], criterion: string | undefined): Filtered['groups'] {
  const keyOf = (item: TaskAttachment): string | null =>
    (criterion &&
      (Object.hasOwn(item, criterion) ? String(Reflect.get(item, criterion) ?? '') : attributeOf(item, criterion))) ||
    null
  const keyed = items.map((item) => ({ item, key: keyOf(item) }))
  return [...groupBy(keyed, ({ item, key }) => key ?? item).values()].map((group) => {
    const amounts = group.flatMap(({ item }) => (item.planned === null ? [] : new Decimal(item.planned)))
    return {
      key: group[0]!.key,
      planned: amounts.length > 0 ? sum(amounts).toNumber() : null,
      items: group.map(({ item }) => item),
    }
  })
}

/** A whole value counts before a part of one, so that 123 does not open 1234. */
function scan(items: TaskAttachment[], barcode: string): TaskAttachment | undefined {
  const texts = items.map((item) => entriesOf(item).map(([, value]) => value))
  const index = texts.findIndex((list) => list.includes(barcode))
  return items[index >= 0 ? index : texts.findIndex((list) => list.some((text) => text.includes(barcode)))]
}

export async function plannedItemFilters({ store, principal }: Context, args: object): Promise<Filtered | null> {
  const { task: target, barcode, ...input } = parseArguments(schema, args)
  const found = await store.snapshot(async (tx) => {
    const task = await findByRef(tx.task, target)
    return task && { flow: (await flowFinder(tx))(task), items: await findPlannedItems(tx, [task.id]) }
  })
  if (!found) return null
  const { flow, items } = found
  const names: string[] = []
  for (let name; names.length < MAX_LEVELS && (name = preferenceOf(flow, `filterNameParameter${names.length + 1}`));)
    names.push(name)
  const choices = input.choices.map((choice) => choice ?? '')
  if (choices.slice(names.length).some(Boolean))
    refuse('OUT_OF_RANGE', ['choices'], `The task's process flow has ${names.length} filters.`)
  if (barcode && !isOn(flow, 'itemsPlannedScanFilter'))
    refuse('SCREEN_NOT_OFFERED', ['barcode'], "The task's process flow does not have itemsPlannedScanFilter on.")

  const { values, remaining } = await narrow(principal.companyId, flow, items, names, choices)
  const hasTemplates = names.some((_, level) => preferenceOf(flow, templateOf(level)) !== undefined)
  return {
    levels: names.map((name, level) => ({
      name,
      choice: choices[level] || null,
      values: [...new Set(values[level])].filter(Boolean).sort(byText),
    })),
    groups: gather(remaining, hasTemplates ? undefined : preferenceOf(flow, 'collectiveCriterion')),
    scanned: barcode ? scan(items, barcode) : undefined,
  }
}
