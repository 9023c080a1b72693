import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { ROOT } from './product.ts'

export const schema = buildSchema(readFileSync(join(ROOT, 'schema.graphql'), 'utf8'))
