import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { delimiter, dirname, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { StartError } from '@fieldgraph/platform/errors'

/** A data folder opens under one major version only. */
const MAJOR = 18
const SETTING = 'FIELDGRAPH_POSTGRES_BIN'

const output = (program: string, flag: string): Promise<string> =>
  promisify(execFile)(program, [flag]).then(
    ({ stdout }) => stdout.trim(),
    () => '',
  )

async function isComplete(folder: string): Promise<boolean> {
  if (!(await output(join(folder, 'postgres'), '--version')).includes(`(PostgreSQL) ${MAJOR}.`)) return false
  return existsSync(join(await output(join(folder, 'pg_config'), '--sharedir'), 'extension/pg_trgm.control'))
}

/** The folder of a PostgreSQL that is installed on the machine and can serve as the embedded one. */
export async function findInstalled(mayRun: (program: string) => Promise<boolean>): Promise<string | undefined> {
  const chosen = process.env[SETTING]
  if (chosen === 'packaged') return undefined
  const usual = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), `/usr/lib/postgresql/${MAJOR}/bin`]
  for (const folder of chosen ? [chosen] : usual) {
    const program = await realpath(resolve(folder, 'postgres')).catch(() => undefined)
    if (program && (await mayRun(program)) && (await isComplete(dirname(program)))) return dirname(program)
  }
  if (!chosen) return undefined
  throw new StartError(
    `${SETTING} must be "packaged", or the bin folder of a PostgreSQL ${MAJOR} with its contrib extensions that the database's user can run.`,
  )
}
