import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** An HTTP server of the running test's own. */
export async function serve(handler, host = '127.0.0.1') {
  const server = createServer(handler).listen(0, host)
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { server, port: server.address().port, url: `http://${host}:${server.address().port}` }
}

export async function freePort() {
  const { server, port } = await serve()
  await once(server.close(), 'close')
  return port
}
