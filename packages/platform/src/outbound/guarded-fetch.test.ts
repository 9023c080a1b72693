import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { serve } from '../../../../test/support/loopback.ts'
import { guardedFetch } from './guarded-fetch.ts'

/** Resolves every name to the next of these addresses, and then to the last. */
const resolving =
  (...addresses) =>
  (_, { all }, done) => {
    const address = addresses.length > 1 ? addresses.shift() : addresses[0]
    setImmediate(() => (all ? done(null, [{ address, family: 4 }]) : done(null, address, 4)))
  }

async function recorder(host) {
  const requests = []
  const server = await serve(async (request, response) => {
    requests.push({ method: request.method, authorization: request.headers.authorization, body: await text(request) })
    response.end('reached')
  }, host)
  return { ...server, requests }
}

const redirecting = (status, location) => serve((_, response) => response.writeHead(status, { location }).end())
const allowing = guardedFetch({ allowed: ['127.0.0.1'] })

test('loopback is refused in every spelling and behind a name, until it is allowed', async () => {
  const { port, requests } = await recorder()
  const lookup = resolving('127.0.0.1')
  for (const host of ['127.0.0.1', '127.1', '2130706433', '0x7f.0.0.1', '[::ffff:127.0.0.1]', 'partner.test']) {
    await expect(guardedFetch({ allowed: [], lookup })(`http://${host}:${port}`), host).rejects.toThrow(
      'FIELDGRAPH_OUTBOUND_ALLOW',
    )
  }
  expect(requests).toEqual([])
  expect(await (await guardedFetch({ allowed: ['127.0.0.0/8'], lookup })(`http://partner.test:${port}`)).text()).toBe(
    'reached',
  )
})

test('neither a redirect nor a changed DNS answer leads to an address that is not allowed', async () => {
  const hidden = await recorder('::1')
  await expect(allowing((await redirecting(302, `http://[::1]:${hidden.port}`)).url)).rejects.toThrow('private address')
  expect(hidden.requests).toEqual([])
  const { port } = await recorder()
  const rebinding = guardedFetch({ allowed: ['127.0.0.1'], lookup: resolving('127.0.0.1', '127.0.0.2') })
  expect((await rebinding(`http://partner.test:${port}`)).ok).toBe(true)
  await expect(rebinding(`http://partner.test:${port}`)).rejects.toThrow('private address')
})

test('a redirect to another origin loses its credentials, and keeps its body only as 307', async () => {
  const { url, requests } = await recorder()
  for (const status of [303, 307])
    await allowing((await redirecting(status, url)).url, {
      method: 'POST',
      body: 'data',
      headers: { authorization: 'secret' },
    })
  expect(requests).toEqual([
    { method: 'GET', body: '' },
    { method: 'POST', body: 'data' },
  ])
  await expect(allowing((await redirecting(302, '/')).url)).rejects.toThrow('more than 5 times')
  await expect(allowing((await redirecting(302, 'ftp://127.0.0.1/')).url)).rejects.toThrow('only HTTP')
})

test('an answer is limited in size, and in time even where it trickles', async () => {
  const { url } = await serve((_, response) => response.write('x'.repeat(2000)))
  await expect(allowing(url, { maxBytes: 1000 })).rejects.toThrow('larger than 1000 bytes')
  await expect(allowing(url, { timeoutMs: 200 })).rejects.toThrow('more than 200 ms')
})
