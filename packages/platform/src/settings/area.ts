import { Kind, parse, print } from 'graphql'
import type { z } from 'zod'
import type { Scope } from '../access/scopes.ts'

export interface SettingDefinition {
  /** With its area. */
  name: string
  /** As GraphQL writes it. */
  type: string
  description: string
  defaultValue: unknown
  /** Checks a value for a layer. Without it, the setting is the company's alone. */
  schema?: z.ZodType
}

/** The settings of one part of the product. */
export interface SettingArea {
  /** Any of them reads it. */
  scopes: Scope[]
  /** Changes those that are the company's alone. */
  mutation: string
  definitions(): SettingDefinition[]
}

interface AreaSource extends Omit<SettingArea, 'definitions'> {
  area: string
  /** A subgraph's schema, and the type in it that shows these settings. */
  sdl: string
  typeName: string
  defaults: object
  layered: Record<string, z.ZodType>
}

export function settingArea({ area, sdl, typeName, defaults, layered, ...rest }: AreaSource): SettingArea {
  let known: SettingDefinition[] | undefined
  const read = (): SettingDefinition[] =>
    parse(sdl)
      .definitions.flatMap((node) =>
        node.kind === Kind.OBJECT_TYPE_DEFINITION && node.name.value === typeName ? node.fields! : [],
      )
      .map(({ name: { value: name }, type, description }) => ({
        name: `${area}.${name}`,
        type: print(type),
        description: description!.value,
        defaultValue: Reflect.get(defaults, name) as unknown,
        schema: layered[name],
      }))
  return { ...rest, definitions: () => (known ??= read()) }
}
