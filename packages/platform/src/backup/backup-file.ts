import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { StartError } from '../errors/start-error.ts'

/**
 * A backup is gzip. Inside, this line is followed by frames: a letter, a length of four bytes, and so many bytes. `N` holds a
 * note as JSON, and `R` some of the rows of the table that the last note named, in the text format of COPY.
 */
export const MAGIC = 'Fieldgraph backup 1\n'

export interface Manifest {
  createdAt: string
  migrations: { name: string; checksum: string }[]
  /** The generated secrets of the data folder, by file name. */
  secrets: Record<string, string>
}

export interface SavedJob {
  name: string
  payload: unknown
  queue: string | null
  runAt: string
  key: string | null
}

/** The manifest comes first. The jobs come last, and show that the file is whole. */
export type Note = { manifest: Manifest } | { table: string; columns: string[] } | { jobs: SavedJob[] }

export function frame(content: Note | Buffer): Buffer {
  const [head, body] = [Buffer.alloc(5), Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content))]
  head.write(body === content ? 'R' : 'N')
  head.writeUInt32BE(body.length, 1)
  return Buffer.concat([head, body])
}

export async function* readFrames(path: string): AsyncGenerator<Note | Buffer, undefined> {
  const source = pipeline(createReadStream(path), createGunzip(), () => {})
  const chunks = source[Symbol.asyncIterator]() as AsyncIterator<Buffer>
  const damaged = (): StartError => new StartError(`${path} is damaged, or is no Fieldgraph backup.`)
  let rest: Buffer = Buffer.alloc(0)

  /** Fewer bytes where the file ends. */
  async function take(count: number): Promise<Buffer> {
    const parts = [rest]
    for (let size = rest.length; size < count; size += parts.at(-1)!.length) {
      const step = await chunks
        .next()
        .catch((error: unknown) => Promise.reject(error instanceof Error && 'syscall' in error ? error : damaged()))
      if (step.done) break
      parts.push(step.value)
    }
    const bytes = parts.length > 1 ? Buffer.concat(parts) : rest
    rest = bytes.subarray(count)
    return bytes.subarray(0, count)
  }

  try {
    const magic = String(await take(MAGIC.length))
    if (magic !== MAGIC)
      throw magic.startsWith('Fieldgraph backup')
        ? new StartError(`A newer Fieldgraph has written ${path}; upgrade this one.`)
        : damaged()
    for (let head = await take(5); head.length > 0; head = await take(5)) {
      const body = head.length === 5 && (await take(head.readUInt32BE(1)))
      if (!body || body.length < head.readUInt32BE(1)) throw damaged()
      yield String(head.subarray(0, 1)) === 'R' ? body : (JSON.parse(String(body)) as Note)
    }
  } catch (error) {
    throw error instanceof SyntaxError ? damaged() : error
  } finally {
    source.destroy()
  }
}
