import { isDeepStrictEqual } from 'node:util'
import { Decimal, format } from '@fieldgraph/pricing'
import { getNullableType, isInputObjectType, isListType, type GraphQLInputType } from 'graphql'

export interface Conflict {
  path: string[]
  base: unknown
  device: unknown
  server: unknown
}

type Fields = Record<string, unknown>
/** Undefined inside a JSON value. */
type Type = GraphQLInputType | undefined

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const nameOf = (type: Type): string => (type ? String(getNullableType(type)) : 'JSON')
const NUMBER = /^[+-]?\d{1,50}(\.\d{1,50})?$/

function typeIn(type: Type, name: string): Type {
  const whole = getNullableType(type)
  return isInputObjectType(whole) ? whole.getFields()[name]?.type : undefined
}

const shortest = (value: unknown): string | undefined =>
  typeof value !== 'object' && NUMBER.test(String(value)) ? format(new Decimal(String(value))) : undefined

/** One spelling of each value. */
function settled(type: Type, value: unknown): unknown {
  if (value === undefined || value === '' || (Array.isArray(value) && value.length === 0)) return null
  const name = nameOf(type)
  if (name === 'DateTime' && value !== null) return Date.parse(String(value))
  return name === 'Decimal' ? (shortest(value) ?? value) : value
}

/** Whether the other value has all that the device's says. */
function agrees(type: Type, own: unknown, other: unknown): boolean {
  const [a, b, whole] = [settled(type, own), settled(type, other), getNullableType(type)]
  if (Array.isArray(a) && Array.isArray(b)) {
    const entry = isListType(whole) ? (whole.ofType as GraphQLInputType) : undefined
    return a.length === b.length && a.every((each, index) => agrees(entry, each, b[index]))
  }
  // JSON does not tell a decimal from a text like "1.10" or "007". The server shortens a decimal, and nothing lengthens one.
  if (nameOf(type) === 'JSON' && !/^0\d/.test(String(a)) && shortest(a) === String(b)) return true
  if (!isFields(a) || !isFields(b)) return isDeepStrictEqual(a, b)
  const names = Object.keys(a).filter((name) => nameOf(type) !== 'Ref' || a[name] !== null)
  return names.every((name) => agrees(typeIn(type, name), a[name], b[name]))
}

/** The parts of a position, a period or a reference mean nothing apart. */
const hasParts = (type: Type): boolean => ['JSON', 'AddressInput'].includes(nameOf(type))

/**
 * Merges a device's edit of a row with the server's state, field by field. Returns the input that stores the result.
 * `isWhole` is for an input that replaces its row, and so must repeat what it keeps.
 */
export function mergeEdit(
  type: GraphQLInputType,
  versions: { base: Fields; device: Fields; server: Fields },
  { keys, isWhole }: { keys: string[]; isWhole: boolean },
): { input: Fields; conflicts: Conflict[] } {
  const conflicts: Conflict[] = []

  function mergeFields(own: Type, path: string[], base: Fields, device: Fields, server: Fields, start: Fields): Fields {
    const merged = new Map(Object.entries(start))
    for (const [name, value] of Object.entries(device)) {
      if (path.length === 0 && name === 'version') continue
      const inner = typeIn(own, name)
      const [was = null, now = null] = [base, server].map((fields) =>
        Object.hasOwn(fields, name) ? fields[name] : null,
      )
      if (path.length === 0 && keys.includes(name)) merged.set(name, value)
      else if (hasParts(inner) && isFields(value)) {
        const [from, stored] = [isFields(was) ? was : {}, isFields(now) ? now : {}]
        // The API patches a JSON object, and replaces an address.
        merged.set(
          name,
          mergeFields(inner, [...path, name], from, value, stored, isWhole || nameOf(inner) !== 'JSON' ? stored : {}),
        )
      } else if (Object.hasOwn(base, name) && agrees(inner, value, was) && agrees(inner, was, value)) continue
      else if (agrees(inner, was, now)) merged.set(name, value)
      else if (!agrees(inner, value, now))
        conflicts.push({ path: [...path, name], base: was, device: value, server: now })
    }
    return Object.fromEntries(merged)
  }

  const { base, device, server } = versions
  return { input: mergeFields(type, [], base, device, server, isWhole ? server : {}), conflicts }
}
