import { check, decimal, field, quote, reject } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import { wallClock } from '../calendars/wall-clock.ts'
import { materialInput } from '../records/material.ts'
import { optionOf, type Widget } from './widget.ts'

export const DATA_TYPES: Record<string, Widget['type']> = {
  integer: 'INTEGER',
  float: 'FLOAT',
  dateTime: 'DATETIME',
  string: 'STRING',
}

export const dataTypeOf = (widget: Widget): Widget['type'] =>
  widget.type === 'REMOTE' ? DATA_TYPES[optionOf(widget, 'dataType') ?? 'integer']! : widget.type

const moment = z.unknown().transform((value, context) => {
  const time = typeof value === 'string' && /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(value) ? value : undefined
  const read = time ?? field.date.safeParse(value).data ?? field.instant.safeParse(value).data?.toISOString()
  return (
    read ??
    reject(context, 'INVALID_DATE_TIME', `must be a time with an offset, a date or a time of day, not ${quote(value)}`)
  )
})

/** For any widget but a subUI. */
export function valueSchema(widget: Widget): z.ZodType {
  const [min, max] = [widget.min ?? -1e15, widget.max ?? 1e15]
  const isOnStep = (value: number): boolean =>
    Math.abs((value - min) / widget.step! - Math.round((value - min) / widget.step!)) < 1e-6
  switch (dataTypeOf(widget)) {
    case 'SLIDER':
      return z.number().min(min).max(max).refine(isOnStep, `must lie on a step of ${widget.step}`)
    case 'INTEGER':
      return z.int().min(min).max(max)
    case 'FLOAT':
      return z.number().min(min).max(max)
    case 'REAL':
      return decimal({ min, max }).transform((value) => value.toFixed())
    case 'BOOLEAN':
      return z.boolean()
    case 'OPTION':
      return z.enum(widget.options.map(({ value }) => value))
    case 'DATETIME':
      return moment
    case 'MATERIAL':
      return z.array(materialInput.strict()).max(100)
    default:
      return field.text(10_000)
  }
}

const TRUTH: Record<string, boolean> = { true: true, 1: true, false: false, 0: false }

/** The value that a text stands for, as defaults and templates give it. Undefined where the widget cannot take it. */
export function fromText(widget: Widget, text: string): unknown {
  const type = dataTypeOf(widget)
  const trimmed = type === 'STRING' ? text : text.trim()
  if (trimmed === '') return null
  const isNumber =
    ['SLIDER', 'INTEGER', 'FLOAT'].includes(type) && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)
  const checked = check(
    valueSchema(widget),
    isNumber ? Number(trimmed) : type === 'BOOLEAN' ? TRUTH[trimmed.toLowerCase()] : trimmed,
  )
  return checked.errors ? undefined : checked.value
}

const LOCAL_TIME = /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/

/** For what a template gives: XPath divides in binary, and other systems leave out a time's offset. */
export function fromResult(widget: Widget, text: string, timeZone: string): unknown {
  const [type, trimmed] = [dataTypeOf(widget), text.trim()]
  if (type === 'REAL' && /^-?\d+\.\d{11,}$/.test(trimmed))
    return fromText(widget, new Decimal(trimmed).toDecimalPlaces(10).toFixed())
  const [, date, hours, minutes, seconds = 0] = (type === 'DATETIME' && LOCAL_TIME.exec(trimmed)) || []
  if (!date || !field.date.safeParse(date).success) return fromText(widget, text)
  const time = wallClock(date, Number(hours) * 60 + Number(minutes), timeZone) + Number(seconds) * 1000
  return fromText(widget, new Date(time).toISOString())
}
