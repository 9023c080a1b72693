import { rmSync } from 'node:fs'
import { onTestFinished } from 'vitest'
import { launch, makeFolder } from './product.ts'

/** A folder that is removed after the running test. */
export function testFolder() {
  const folder = makeFolder()
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A server of the running test's own. */
export async function ownServer({ data = testFolder(), ...options } = {}) {
  const server = await launch({ data, ...options })
  onTestFinished(() => server.stop())
  return server
}
