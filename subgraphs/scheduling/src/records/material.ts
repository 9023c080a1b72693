import { decimal, field, quote, refuse, type Path } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { askSales, onBehalfOf } from '../work/ask-sales.ts'

const name = field.label().nullish()

export const materialInput = z.object({
  product: field.externalId,
  quantity: decimal({ above: 0 }).transform((quantity) => quantity.toFixed()),
  unitOfMeasure: name,
  colour: name,
  size: name,
  lot: name,
})

export type Material = z.output<typeof materialInput>

interface Item {
  name: string
  unit: string
  units: { name: string }[]
  colours: string[]
  sizes: string[]
  tracksLots: boolean
  hasLot: boolean
}

/** Checks material while the worker can still mend it, since it is booked only once the task is finished. Returns its name and unit. */
export async function describeMaterial(
  { sales, principal }: Context,
  used: Material,
  path: Path,
): Promise<{ content: string; productName: string; unitOfMeasure: string }> {
  const query =
    'query ($key: String, $lot: String!) { item(ref: { externalId: $key }) { name unit units { name } colours sizes tracksLots hasLot(code: $lot) } }'
  const item = await askSales<Item | null>(sales, onBehalfOf(principal, 'items:read'), query, {
    key: used.product,
    lot: used.lot ?? '',
  })
  if (!item) refuse('NOT_FOUND', [...path, 'product'], `There is no item with externalId ${quote(used.product)}.`)
  const unitOfMeasure = used.unitOfMeasure ?? item.unit
  const choices = [
    ['unitOfMeasure', unitOfMeasure, [item.unit, ...item.units.map((unit) => unit.name)]],
    ['colour', used.colour, item.colours],
    ['size', used.size, item.sizes],
  ] as const
  for (const [key, value, known] of choices) {
    if (value ? !known.includes(value) : known.length > 0)
      refuse(
        'INVALID_VALUE',
        [...path, key],
        known.length > 0 ? `${key} must be one of ${known.join(', ')}.` : `${item.name} has no ${key}.`,
      )
  }
  if (used.lot && !item.tracksLots) refuse('UNKNOWN_LOT', [...path, 'lot'], `${item.name} does not track lots.`)
  if (used.lot && !item.hasLot) refuse('UNKNOWN_LOT', [...path, 'lot'], `${item.name} has no lot ${quote(used.lot)}.`)
  return { content: item.name, productName: item.name, unitOfMeasure }
}
