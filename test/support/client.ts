import { createClient } from 'graphql-ws'
import { inject, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import { schema } from './schema.ts'

export const ERRORS = 'userErrors { code path message }'

/** User errors as `CODE at.the.path`. */
export const faults = ({ userErrors }) => userErrors.map(({ code, path }) => `${code} ${path.join('.')}`)

export function requestToken(url, fields, headers = {}) {
  return fetch(`${url}/token`, {
    method: 'POST',
    headers,
    body: new URLSearchParams({ grant_type: 'client_credentials', ...fields }),
  })
}

export function withToken(url, token, authorization = `Bearer ${token}`) {
  async function send(query, variables) {
    const headers = { authorization, 'content-type': 'application/json' }
    return (
      await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
    ).json()
  }

  /** The operation's first root field. An error fails the test. */
  async function ask(query, variables) {
    const { data, errors } = await send(query, variables)
    if (errors) throw new Error(JSON.stringify(errors))
    return Object.values(data)[0]
  }

  /** Like `ask`, and a user error fails the test too. */
  async function change(query, variables) {
    const payload = await ask(query, variables)
    if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors))
    return payload
  }

  function subscribe(query, variables) {
    const client = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization },
      retryAttempts: 0,
    })
    const feed = { events: [], errors: [], close: () => client.dispose().catch(() => {}) }
    client.subscribe(
      { query, variables },
      {
        next({ data, errors }) {
          if (errors) feed.errors.push(...errors)
          if (data) feed.events.push(Object.values(data)[0])
        },
        error: (error) => feed.errors.push(...[error].flat()),
        complete() {},
      },
    )
    onTestFinished(feed.close)
    return feed
  }

  /** `upsert('Task', rows)` runs `upsertTasks` and returns its payload. */
  function upsert(type, rows, { select = 'id externalId version', ...args } = {}) {
    const name = `upsert${type}${type.endsWith('s') ? '' : 's'}`
    const list = schema
      .getMutationType()
      .getFields()
      [name].args.find((arg) => String(arg.type).startsWith('[')).name
    return ask(
      `mutation ($rows: [${type}Input!]!, $keepValid: Boolean, $idempotencyKey: String) {
        ${name}(${list}: $rows, keepValid: $keepValid, idempotencyKey: $idempotencyKey) { rows: ${list} { ${select} } ${ERRORS} }
      }`,
      { rows, ...args },
    )
  }

  /** Like `upsert`, for rows that must be accepted. Returns them. */
  async function store(type, rows, options) {
    const payload = await upsert(type, rows, options)
    if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors))
    return payload.rows
  }

  /** Runs a query or mutation by its name. */
  function call(name, args, selection) {
    const isMutation = name in schema.getMutationType().getFields()
    const used = (isMutation ? schema.getMutationType() : schema.getQueryType())
      .getFields()
      [name].args.filter((arg) => arg.name in args)
    const list = (spell) => (used.length > 0 ? `(${used.map(spell).join(', ')})` : '')
    return ask(
      `${isMutation ? 'mutation' : 'query'} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)} { ${selection} } }`,
      args,
    )
  }

  async function status() {
    const response = await fetch(`${url}/graphql?query={__typename}`, { headers: { authorization } })
    await response.arrayBuffer()
    return response.status
  }

  return { url, token, status, send, ask, change, call, subscribe, upsert, store }
}

export async function signIn(url, clientId, secret, scope) {
  const grant = await (
    await requestToken(url, { client_id: clientId, client_secret: secret, ...(scope && { scope }) })
  ).json()
  if (!grant.access_token) throw new Error(JSON.stringify(grant))
  return {
    ...withToken(url, grant.access_token),
    clientId,
    secret,
    narrowed: (scopes) => signIn(url, clientId, secret, scopes),
  }
}

export const adminOf = (server) => signIn(server.url, 'admin', server.adminSecret())

let sharedOperator

/** The admin client of a new company on the shared server, or on another. */
export async function newCompany(input = {}, server = undefined) {
  const operator = server
    ? await adminOf(server)
    : (sharedOperator ??= await signIn(inject('server').url, 'admin', inject('server').adminSecret))
  const { url } = operator
  const { company, clientId, clientSecret } = await operator.change(
    `mutation ($input: CreateCompanyInput!) { createCompany(input: $input) { company { id } clientId clientSecret ${ERRORS} } }`,
    { input: { name: 'Test', ...input } },
  )
  return { ...(await signIn(url, clientId, clientSecret)), companyId: company.id }
}
