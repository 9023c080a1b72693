import { rmSync } from 'node:fs'
import { launch, makeFolder, readDatabase } from './product.ts'

/** One server for most tests, each of which makes a company of its own. */
export default async function setUp({ provide }) {
  const server = await launch({ data: makeFolder() })
  provide('server', { url: server.url, adminSecret: server.adminSecret(), databaseUrl: readDatabase(server.data).url })
  return async () => {
    const { stderr } = await server.stop()
    process.stderr.write(stderr)
    rmSync(server.data, { recursive: true, force: true })
  }
}
