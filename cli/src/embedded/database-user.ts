import { execFile } from 'node:child_process'
import { stat } from 'node:fs/promises'
import { promisify } from 'node:util'
import { StartError } from '@fieldgraph/platform/errors'

export interface SystemUser {
  uid: number
  gid: number
}

async function lookUp(name: string): Promise<SystemUser | undefined> {
  const id = async (flag: string): Promise<number> => Number((await promisify(execFile)('id', [flag, name])).stdout)
  return Promise.all([id('-u'), id('-g')]).then(
    ([uid, gid]) => ({ uid, gid }),
    () => undefined,
  )
}

/** PostgreSQL refuses to run as root. Returns who runs it instead, or undefined where this process can. */
export async function databaseUser(home: string): Promise<SystemUser | undefined> {
  const owner = await stat(home).catch(() => undefined)
  if (process.getuid?.() !== 0) {
    if (!owner || owner.uid === process.getuid?.()) return undefined
    throw new StartError(
      `${home} belongs to another user. Start as that user or as root, or choose another folder with --data.`,
    )
  }
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid }
  const user = (await lookUp('postgres')) ?? (await lookUp('nobody'))
  if (!user)
    throw new StartError('PostgreSQL cannot run as root, and there is no user "postgres" or "nobody" to run it.')
  return user
}
