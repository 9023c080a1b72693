import { field, quote, reject } from '@fieldgraph/platform'
import { rootElementOf } from '@fieldgraph/xml'
import { z } from 'zod'
import { parseSkill, SkillSyntaxError } from '../rules/skills.ts'

/** Partners send an empty text for a field that they do not use. */
export function blankAsNull<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  return z.preprocess((value) => (typeof value === 'string' && value.trim() === '' ? null : value), schema.nullable())
}

export const skillExpression = field.text(1000).superRefine((expression, context) => {
  try {
    parseSkill(expression)
  } catch (error) {
    if (!(error instanceof SkillSyntaxError)) throw error
    reject(context, 'INVALID_SKILL', error.message)
  }
})

export const emailList = field.text(2000).superRefine((list, context) => {
  const addresses = list.split(';').map((address) => address.trim())
  const bad = addresses.find((address) => address !== '' && !/^[^\s@,<>]+@[^\s@,<>]+\.[^\s@,<>]+$/.test(address))
  if (bad) reject(context, 'INVALID_EMAIL', `must be addresses separated by semicolons, and ${quote(bad)} is none`)
})

export const locale = z.string().transform((text, context) => {
  const [, language, country] = /^([a-z]{2,3})(?:[_-]([a-z]{2}))?$/i.exec(text) ?? []
  if (!language)
    return reject(context, 'INVALID_LOCALE', `must be a language and a country like de_AT, not ${quote(text)}`)
  return language.toLowerCase() + (country ? `_${country.toUpperCase()}` : '')
})

/** An IANA zone, or an offset from UTC as ISO 8601 writes it. */
export const zoneOrOffset = z.string().transform((text, context) => {
  const [, hours, minutes = '00'] = /^([+-](?:0\d|1[0-4]))(?::?([0-5]\d))?$/.exec(text) ?? []
  const zone = hours ? `${hours}:${minutes}` : field.timeZone.safeParse(text === 'Z' ? 'UTC' : text).data
  return (
    zone ??
    reject(
      context,
      'UNKNOWN_TIME_ZONE',
      `must be a zone like Europe/Berlin or an offset like +01:00, not ${quote(text)}`,
    )
  )
})

export const extraXml = field.text(100_000).superRefine((xml, context) => {
  const root = rootElementOf(xml)
  if (root.fault !== undefined) reject(context, 'INVALID_XML', `is not well-formed XML: ${root.fault}`)
  else if (root.name !== 'Data') reject(context, 'INVALID_XML', `must be a Data element, not ${quote(root.name)}`)
})
