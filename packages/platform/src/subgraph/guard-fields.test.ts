import { buildSchema } from 'graphql'
import { expect, test } from 'vitest'
import { guardFields } from './guard-fields.ts'

const guard = (sdl) => () =>
  guardFields(buildSchema(`directive @scope(anyOf: [String!]!) on OBJECT | FIELD_DEFINITION ${sdl}`))

test('a schema with a field that no scope opens is refused', () => {
  expect(guard('type Query { open: Int }')).toThrow('Query.open has no @scope')
  expect(guard('type Query { a: A @scope(anyOf: "*") } type A { b: Int }')).toThrow('A.b has no @scope')
  expect(guard('type Query { a: Int @scope(anyOf: "task:read") }')).toThrow('unknown scope')
})
