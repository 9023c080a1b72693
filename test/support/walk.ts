import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredArgument,
} from 'graphql'
import { at, day } from './schedule.ts'
import { schema } from './schema.ts'

const SAMPLES = {
  String: 'text',
  Int: 1,
  Float: 1,
  Boolean: true,
  Decimal: '1',
  Date: day(),
  DateTime: at('09:00'),
  LocalTime: '09:00',
  JSON: {},
}

/** Whether a value of the type can name a row. */
function canPoint(type, depth = 0) {
  const named = getNamedType(type)
  return (
    named.name === 'ID' ||
    (isInputObjectType(named) &&
      depth < 3 &&
      Object.values(named.getFields()).some((field) => canPoint(field.type, depth + 1)))
  )
}

/** What is required, and `target` wherever a row can be named. */
function valuesFor(fields, target) {
  const wanted = fields.filter(({ type }) => isNonNullType(type) || canPoint(type))
  return Object.fromEntries(wanted.map(({ name, type }) => [name, valueFor(type, target)]))
}

function valueFor(wrapped, target) {
  const type = getNullableType(wrapped)
  if (isListType(type)) return [valueFor(type.ofType, target)]
  if (type.name === 'Ref') return target
  if (type.name === 'ID') return target.id ?? (isNonNullType(wrapped) ? 'none' : undefined)
  if (isEnumType(type)) return type.getValues()[0].name
  if (!isInputObjectType(type)) return SAMPLES[type.name]
  const fields = type.getFields()
  // An upsert also gets something to change, and the key that names its row.
  return {
    ...(fields.id && fields.externalId && { ...target, ...(fields.name && { name: 'Overwritten' }) }),
    ...valuesFor(Object.values(fields), target),
  }
}

function selectionOf(type, depth) {
  const named = getNamedType(type)
  if (isLeafType(named)) return ''
  const fields = Object.values(named.getFields()).filter(
    (field) => !field.args.some(isRequiredArgument) && (depth > 0 || isLeafType(getNamedType(field.type))),
  )
  return `{ __typename ${fields.map((field) => `${field.name}${field.args.some(({ name }) => name === 'first') ? '(first: 3)' : ''} ${selectionOf(field.type, depth - 1)}`).join(' ')} }`
}

/** As deep as the limits on a query allow. */
const deepest = (type) =>
  [3, 2, 1].map((depth) => selectionOf(type, depth)).find((text) => text.split(/\s+/).length < 2000)

/** Every root field of the composed schema, as an operation that selects its relations too. */
export const ROOT_FIELDS = Object.entries({
  query: schema.getQueryType(),
  mutation: schema.getMutationType(),
  subscription: schema.getSubscriptionType(),
}).flatMap(([kind, type]) =>
  Object.values(type.getFields()).map(({ name, args, type: result }) => {
    const list = (spell) => (args.length > 0 ? `(${args.map(spell).join(', ')})` : '')
    const call = `${kind} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)}`
    return {
      kind,
      name,
      pointsToRows: args.some(({ type }) => canPoint(type)),
      takesRef: args.some(({ name }) => name === 'ref'),
      source: `${call} ${deepest(result)} }`,
      shallowSource: `${call} ${selectionOf(result, 1)} }`,
      variables: (target) => ({ ...valuesFor(args, target), first: 10 }),
    }
  }),
)
