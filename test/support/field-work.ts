import { expect } from 'vitest'
import { ERRORS, faults } from './client.ts'

export const sheet = (body, top = '<xsl:output method="text"/>') =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${top}<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`

export const valueOf = (select) => `<xsl:value-of select="${select}"/>`

/** An object as a widget's options, or with `name` and `value` as a flow's preferences. */
export const options = (entries) => Object.entries(entries).map(([value, description]) => ({ value, description }))
export const preferences = (entries) => Object.entries(entries).map(([name, value]) => ({ name, value }))

export function working(client) {
  const attempt = (name, args, selection = '') => client.call(name, args, `${selection} ${ERRORS}`)

  async function run(...request) {
    const payload = await attempt(...request)
    expect(payload.userErrors).toEqual([])
    return payload
  }

  /** Returns the file's id. */
  async function sendFile(bytes, name = 'picture.png', contentType = 'image/png') {
    const { fileId, url } = await run(
      'createFileUpload',
      { input: { name, contentType, size: bytes.length } },
      'fileId url',
    )
    expect((await fetch(url, { method: 'PUT', body: bytes })).status).toBe(204)
    return fileId
  }

  async function formValues(input) {
    const { widgets } = await client.call('taskForm', { input }, 'widgets { name value }')
    return Object.fromEntries(widgets.map(({ name, value }) => [name, value]))
  }

  return { ...client, run, sendFile, formValues, refusal: async (name, args) => faults(await attempt(name, args)) }
}
