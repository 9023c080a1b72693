import { randomBytes } from 'node:crypto'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { errorCode } from '../fail.ts'

export async function readSecret(path: string): Promise<string | undefined> {
  try {
    return (await readFile(path, 'utf8')).trim()
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

export async function writeSecret(path: string, secret: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 })
  await writeFile(`${path}.new`, secret, { mode: 0o600, flush: true })
  await rename(`${path}.new`, path)
}

/** The secret in a file that only its owner can read. It is generated where there is none. */
export async function keepSecret(path: string): Promise<string> {
  const existing = await readSecret(path)
  if (existing) return existing
  const secret = randomBytes(32).toString('hex')
  await writeSecret(path, secret)
  return secret
}
