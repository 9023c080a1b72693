import { KEY, OWN_ID, type Fields, type Shape } from '@fieldgraph/tables'
import { Kind, parse, type DefinitionNode, type InputValueDefinitionNode, type TypeNode } from 'graphql'
import { loadCustomFields } from '../custom-fields/definition.ts'
import type { Transaction } from '../database/transaction.ts'

const SCALARS: Record<string, Shape> = {
  String: { kind: 'text' },
  ID: { kind: 'text' },
  Int: { kind: 'integer' },
  Float: { kind: 'number' },
  Decimal: { kind: 'decimal' },
  Boolean: { kind: 'boolean' },
  Date: { kind: 'date' },
  DateTime: { kind: 'instant' },
  LocalTime: { kind: 'time' },
  Ref: { kind: 'ref' },
  JSON: { kind: 'text' },
}

/** Returns the fields of a schema's input types by name, so that a file takes whatever the API does. */
export function inputFields(sdl: string): (typeName: string) => Fields {
  let definitions: readonly DefinitionNode[] | undefined

  function named(name: string): Shape {
    const node = (definitions ??= parse(sdl).definitions).find((each) => 'name' in each && each.name?.value === name)
    if (node?.kind === Kind.ENUM_TYPE_DEFINITION)
      return { kind: 'choice', values: node.values!.map((value) => value.name.value) }
    if (node?.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) throw new Error(`${name} is no input type`)
    return {
      kind: 'object',
      fields: Object.fromEntries(node.fields!.map((field) => [field.name.value, fieldShape(field)])),
    }
  }

  function fieldShape({ name, type }: InputValueDefinitionNode): Shape {
    const shape = shapeOf(type)
    return shape.kind === 'integer' && /(minutes|duration)$/i.test(name.value) ? { ...shape, isMinutes: true } : shape
  }

  function shapeOf(type: TypeNode): Shape {
    if (type.kind === Kind.NON_NULL_TYPE) return shapeOf(type.type)
    return type.kind === Kind.LIST_TYPE
      ? { kind: 'list', of: shapeOf(type.type) }
      : (SCALARS[type.name.value] ?? named(type.name.value))
  }

  return (typeName) => {
    const { id, ...fields } = (named(typeName) as { fields: Fields }).fields
    return id ? { [KEY]: id, ...fields, [OWN_ID]: id } : fields
  }
}

const CUSTOM = { TEXT: 'text', INTEGER: 'integer', DECIMAL: 'decimal', BOOLEAN: 'boolean', DATE: 'date' } as const

/** A column for each of the company's own fields. */
export async function customShape(tx: Transaction, owner: string): Promise<Shape> {
  const fields = (await loadCustomFields(tx, owner)).map(({ name, type, choices }): [string, Shape] => [
    name,
    type === 'CHOICE' ? { kind: 'choice', values: choices } : { kind: CUSTOM[type] },
  ])
  return { kind: 'object', isOpen: true, fields: Object.fromEntries(fields) }
}
