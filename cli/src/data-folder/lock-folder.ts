import { once } from 'node:events'
import { access, constants, mkdir, rm, stat } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { StartError } from '@fieldgraph/platform/errors'
import { errorCode } from '../fail.ts'

export class FolderInUse extends StartError {}

async function answers(path: string): Promise<boolean> {
  const socket = connect(path)
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  )
}

/**
 * Creates the folder and claims it for this process. The claim is a listening socket, which the system withdraws
 * however the process ends, so a crash leaves no stale lock.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await access(folder, constants.R_OK | constants.W_OK | constants.X_OK)
  } catch (error) {
    const cause = ['EEXIST', 'ENOTDIR'].includes(errorCode(error) ?? '')
      ? 'it is not a folder'
      : `it is not writable (${errorCode(error)})`
    throw new StartError(`Cannot use the data folder ${folder}: ${cause}.`)
  }
  const { dev, ino } = await stat(folder, { bigint: true })
  const name = `fieldgraph-${dev}-${ino}`
  // Linux has sockets without a file. Elsewhere, the file of one that nobody listens on is left over.
  const path = process.platform === 'linux' ? `\0${name}` : join(tmpdir(), name)
  if (process.platform !== 'linux' && !(await answers(path))) await rm(path, { force: true })
  const server = createServer((socket) => socket.destroy())
  try {
    await once(server.listen(path), 'listening')
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw error
    throw new FolderInUse(
      `The data folder ${folder} is in use by another Fieldgraph. Stop that one, or choose another with --data.`,
    )
  }
  return () => void server.close()
}
