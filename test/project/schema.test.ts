import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  getIntrospectionQuery,
  isEnumType,
  isSpecifiedScalarType,
} from 'graphql'
import { expect, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { ROOT } from '../support/product.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const served = async () => buildClientSchema((await (await newCompany()).send(getIntrospectionQuery())).data)

test('the served schema is the committed one', async () => {
  const [committed, schema] = [buildSchema(read('schema.graphql')), await served()]
  const differences = [...findBreakingChanges(committed, schema), ...findBreakingChanges(schema, committed)]
  expect(differences.filter(({ type }) => !type.startsWith('DIRECTIVE'))).toEqual([])
})

test('every type, field and argument is described', async () => {
  const parts = Object.values((await served()).getTypeMap())
    .filter((type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type))
    .flatMap((type) => [
      type,
      ...(isEnumType(type) ? [] : Object.values(type.getFields?.() ?? {})).flatMap((field) => [
        field,
        ...(field.args ?? []),
      ]),
    ])
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([])
})

test.each(['identity', 'scheduling', 'sales'])('the Prisma models of %s match the migrated tables', async (schema) => {
  const declared = [...read(`prisma/${schema}.prisma`).matchAll(/^model \w+ \{(.*?)^\}/gms)]
    .filter(([, body]) => body.includes(`@@schema("${schema}")`))
    .flatMap(([, body]) =>
      [...body.matchAll(/^ {2}(\w+) +(?:String|Int|Float|BigInt|Boolean|DateTime|Json|Decimal|Bytes)(\??)(.*)/gm)].map(
        ([, name, optional, rest]) =>
          `${/@@map\("(\w+)"\)/.exec(body)[1]}.${/@map\("(\w+)"\)/.exec(rest)?.[1] ?? name}${optional}`,
      ),
    )
  const { rows } = await (
    await connect()
  ).query('SELECT table_name, column_name, is_nullable FROM information_schema.columns WHERE table_schema = $1', [
    schema,
  ])
  expect(declared.sort()).toEqual(
    rows.map((row) => `${row.table_name}.${row.column_name}${row.is_nullable === 'YES' ? '?' : ''}`).sort(),
  )
})
