import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, findBreakingChanges } from 'graphql'
import { describe, expect, test } from 'vitest'
import { adminOf } from '../support/client.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { ROOT, runCommand } from '../support/product.ts'
import { schema } from '../support/schema.ts'

describe.each(readdirSync(join(ROOT, 'releases')))('release %s', (version) => {
  const path = (name) => join(ROOT, 'releases', version, name)

  test('its schema is not broken', () => {
    expect(findBreakingChanges(buildSchema(readFileSync(path('schema.graphql'), 'utf8')), schema)).toEqual([])
  })

  test('its database opens, and gives the same answers', async () => {
    const data = testFolder()
    expect(await runCommand(['restore', path('data.backup'), '--data', data])).toMatchObject({ code: 0 })
    const server = await ownServer({ data })
    const { answer, ...request } = JSON.parse(readFileSync(path('answer.json'), 'utf8'))
    const response = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${(await adminOf(server)).token}`, 'content-type': 'application/json' },
      body: JSON.stringify(request),
    })
    expect(await response.json()).toEqual({ data: answer })
  })
})
