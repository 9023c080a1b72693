import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { FileFault, LIMITS, tooLarge } from '../fault.ts'

export interface Archive {
  /** Unpacked sizes, by name. */
  sizes: Map<string, number>
  read(name: string): AsyncIterable<Buffer>
  close(): void
}

export const damaged = (error: unknown): FileFault =>
  error instanceof FileFault
    ? error
    : new FileFault(
        'DAMAGED_FILE',
        `The file is damaged or cut off: ${error instanceof Error ? error.message : String(error)}.`,
      )

function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>()
  return new Promise((resolve, reject) => {
    if (zip.entryCount > LIMITS.archiveEntries)
      throw new FileFault('LIMIT_EXCEEDED', `The archive has more than the limit of ${LIMITS.archiveEntries} files.`)
    zip.on('error', reject).on('end', () => resolve(entries))
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.set(entry.fileName, entry)
      zip.readEntry()
    })
    zip.readEntry()
  })
}

/** The library holds each entry to the size that it declares, so the limit is checked before anything is unpacked. */
export async function openArchive(path: string): Promise<Archive> {
  let zip: yauzl.ZipFile | undefined
  try {
    const opened = (zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, {
      lazyEntries: true,
      autoClose: false,
    }))
    const entries = await listEntries(opened)
    const sizes = new Map([...entries].map(([name, { uncompressedSize }]) => [name, uncompressedSize]))
    if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > LIMITS.unpackedBytes)
      throw tooLarge('Unpacked, the file', LIMITS.unpackedBytes)
    if ([...entries.values()].some((entry) => entry.isEncrypted()))
      throw new FileFault('UNSUPPORTED_FORMAT', 'The archive has a password. Pack it without one.')
    return {
      sizes,
      async *read(name) {
        try {
          const entry = entries.get(name)
          if (!entry) throw new Error(`it lacks ${name}`)
          let sum = 0
          for await (const chunk of await promisify<yauzl.Entry, Readable>(opened.openReadStream.bind(opened))(entry)) {
            sum = crc32(chunk as Buffer, sum)
            yield chunk as Buffer
          }
          if (sum !== entry.crc32) throw new Error(`the checksum of ${name} is wrong`)
        } catch (error) {
          throw damaged(error)
        }
      },
      close: () => opened.close(),
    }
  } catch (error) {
    zip?.close()
    throw damaged(error)
  }
}
