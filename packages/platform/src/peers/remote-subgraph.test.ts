import { once } from 'node:events'
import { createServer } from 'node:http'
import { parse } from 'graphql'
import { expect, onTestFinished, test, vi } from 'vitest'
import { remoteSubgraph } from './remote-subgraph.ts'

test.for([
  ['query', 60_000],
  ['mutation', 300_000],
])('a %s to a subgraph that hangs is given up after %i ms', async ([type, limit]) => {
  const server = createServer((_, response) => response.write('{"data":'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const deadline = new AbortController()
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline.signal)
  onTestFinished(() => {
    timeout.mockRestore()
    server.close().closeAllConnections()
  })
  server.once('request', () => deadline.abort(new Error('Too late')))
  const subgraph = remoteSubgraph(`http://127.0.0.1:${server.address().port}`, { write: () => 'pass' })
  await expect(subgraph({ document: parse(`${type} { a }`), principal: {} })).rejects.toThrow('Too late')
  expect(timeout.mock.calls).toEqual([[limit]])
})
