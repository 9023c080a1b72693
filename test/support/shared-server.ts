import { rmSync } from 'node:fs'
import { launch, makeFolder, readDatabase } from './product.ts'

/** One server for most tests, each of which makes a company of its own. */
export default async function setUp({ provide }) {
  const server = await launch({
    data: makeFolder(),
    env: { FIELDGRAPH_LOG_LEVEL: 'warn', FIELDGRAPH_PROXY_HOPS: '1', FIELDGRAPH_OUTBOUND_ALLOW: '127.0.0.1' },
  })
  provide('server', {
    url: server.url,
    data: server.data,
    adminSecret: server.adminSecret(),
    databaseUrl: readDatabase(server.data).url,
  })
  return async () => {
    const { stderr } = await server.stop()
    process.stderr.write(stderr)
    rmSync(server.data, { recursive: true, force: true })
  }
}
