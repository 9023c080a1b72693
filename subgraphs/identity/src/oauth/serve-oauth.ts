import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AddressOf } from '@fieldgraph/platform'
import type { Middleware } from 'koa'
import type { KeyRing } from '../keys/key-ring.ts'
import { servePages } from '../pages/serve-pages.ts'
import { isLoopback, type Realm } from '../realm.ts'
import { completeAnswers } from './complete-answers.ts'
import { createProvider } from './create-provider.ts'
import { jwtEndpoints } from './jwt-endpoints.ts'
import { inLibrary } from './library.ts'

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** Makes every request look as if it came to the issuer's address, whatever stands in front of the server. */
function atIssuer({ issuer }: Realm, addressOf: AddressOf): Middleware {
  const url = new URL(issuer)
  return async (context, next) => {
    const { headers } = context.req
    // A browser keeps the cookies of localhost and of 127.0.0.1 apart. A proxy may send any Host.
    const isPageElsewhere =
      isLoopback(url) &&
      !headers['x-forwarded-for'] &&
      headers.host !== url.host &&
      context.method === 'GET' &&
      /^\/(authorize|device|logout)$/.test(context.path)
    if (isPageElsewhere) return context.redirect(`${issuer}${context.path}${context.search}`)
    Object.assign(headers, { 'x-forwarded-host': url.host, 'x-forwarded-proto': url.protocol.slice(0, -1) })
    context.state.address = addressOf(context.req)
    return next()
  }
}

/** The library takes its keys once, so a rotation makes a new provider. */
export function serveOAuth(realm: Realm, keys: () => Promise<KeyRing>, addressOf: AddressOf): Handler {
  const handlers = new WeakMap<KeyRing, Handler>()

  function build({ privateJwks }: KeyRing): Handler {
    const provider = createProvider(realm, privateJwks)
    provider.proxy = true
    for (const middleware of [
      atIssuer(realm, addressOf),
      servePages(realm, provider),
      jwtEndpoints(realm, keys),
      completeAnswers(realm),
    ])
      provider.use(middleware)
    return provider.callback()
  }

  return async (request, response) => {
    const ring = await keys()
    if (!handlers.has(ring)) handlers.set(ring, build(ring))
    return inLibrary(() => handlers.get(ring)!(request, response))
  }
}
