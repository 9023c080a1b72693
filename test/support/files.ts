import { expect } from 'vitest'

const headersOf = ({ token }) => ({ authorization: `Bearer ${token}` })

/** The answer to an upload, with its HTTP status as `http`. `options` is a query string or an object. */
export async function attemptUpload(client, kind, body, options = '', headers = {}) {
  const response = await fetch(`${client.url}/import/${kind}?${new URLSearchParams(options)}`, {
    method: 'POST',
    headers: { ...headersOf(client), ...headers },
    body: Buffer.from(body),
  })
  return { http: response.status, ...(await response.json()) }
}

/** For a file that must be accepted. */
export async function upload(...request) {
  const result = await attemptUpload(...request)
  expect(result).toMatchObject({ errors: [], http: 200 })
  return result
}

/** Created, changed, unchanged and refused. */
export const counts = (result) => ['created', 'changed', 'unchanged', 'refused'].map((name) => result[`${name}Count`])

/** Errors as `row column CODE`. */
export const placesOf = ({ errors }) => errors.map(({ row, column, code }) => `${row} ${column} ${code}`)

export async function download(client, file, filter = '') {
  const response = await fetch(`${client.url}/export/${file}?${new URLSearchParams(filter)}`, {
    headers: headersOf(client),
  })
  const bytes = Buffer.from(await response.arrayBuffer())
  return { http: response.status, bytes, text: bytes.toString(), cursor: response.headers.get('fieldgraph-cursor') }
}

/** An export's rows. */
export async function exported(client, kind, filter) {
  const { http, text } = await download(client, `${kind}.jsonl`, filter)
  expect([http, http === 200 || text]).toEqual([200, true])
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

export async function finished(client, { id }) {
  const read = async () => (await fetch(`${client.url}/import/${id}`, { headers: headersOf(client) })).json()
  await expect.poll(async () => (await read()).finishedAt, { interval: 200 }).toBeTruthy()
  return read()
}
