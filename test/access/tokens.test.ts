import { once } from 'node:events'
import {
  createRemoteJWKSet,
  decodeJwt,
  decodeProtectedHeader,
  generateKeyPair,
  jwtVerify,
  SignJWT,
  UnsecuredJWT,
} from 'jose'
import { expect, inject, test } from 'vitest'
import WebSocket from 'ws'
import { newCompany, requestToken } from '../support/client.ts'

const { url } = inject('server')

const post = (authorization) =>
  fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
    body: JSON.stringify({ query: '{ me { clientId } }' }),
  })

async function closeCodeFor(authorization) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws')
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization } }))
  return (await once(socket, 'close'))[0]
}

test('client credentials give a JWT that the published keys verify', async () => {
  const { clientId, secret, companyId } = await newCompany()
  const grant = await (await requestToken(url, {}, { authorization: `Basic ${btoa(`${clientId}:${secret}`)}` })).json()
  const { payload } = await jwtVerify(grant.access_token, createRemoteJWKSet(new URL(`${url}/jwks`)), {
    issuer: url,
    audience: `${url}/graphql`,
    typ: 'at+jwt',
  })
  expect(grant).toMatchObject({
    token_type: 'Bearer',
    expires_in: 3600,
    scope: expect.stringContaining('documents:write'),
  })
  expect(payload).toMatchObject({ client_id: clientId, company: companyId })
})

test('a wrong secret, an unknown client and a scope that is not held are refused', async () => {
  const { clientId, secret } = await newCompany()
  const refusal = async (fields) =>
    (await (await requestToken(url, { client_id: clientId, client_secret: secret, ...fields })).json()).error
  expect(await refusal({ client_secret: `${secret}x` })).toBe('invalid_client')
  expect(await refusal({ client_id: 'nobody' })).toBe('invalid_client')
  expect(await refusal({ client_id: 'nul\0' })).toBe('invalid_client')
  expect(await refusal({ scope: 'companies:write' })).toBe('invalid_scope')
  expect(await refusal({ scope: 'task:read' })).toBe('invalid_scope')
})

test('without a valid token, a request gets 401 and a socket is closed', async () => {
  const { token } = await newCompany()
  const [header, , signature] = token.split('.')
  const claims = decodeJwt(token)
  const invalid = [
    undefined,
    'Bearer nonsense',
    `Bearer ${new UnsecuredJWT(claims).encode()}`,
    `Bearer ${header}.${Buffer.from(JSON.stringify({ ...claims, scope: 'companies:write' })).toString('base64url')}.${signature}`,
    `Bearer ${await new SignJWT(claims).setProtectedHeader(decodeProtectedHeader(token)).sign((await generateKeyPair('RS256')).privateKey)}`,
  ]
  for (const authorization of invalid) {
    const response = await post(authorization)
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED'])
    expect(response.headers.get('www-authenticate')).toMatch(/^Bearer/)
    expect(await closeCodeFor(authorization)).toBe(4403)
  }
  expect((await post(`Bearer ${token}`)).status).toBe(200)
})
