import { createReadStream, createWriteStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { FileFault, LIMITS, tooLarge } from '../fault.ts'
import { damaged, openArchive, type Archive } from './zip.ts'

const UNSUPPORTED: [start: string, message: string][] = [
  [
    'd0cf11e0',
    'This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, without a password.',
  ],
  ['255044462d', 'This is a PDF. Send the data as CSV, XLSX, JSON or XML.'],
  ['377abcaf', 'This is a 7z archive. Use zip or gzip.'],
  ['526172211a', 'This is a RAR archive. Use zip or gzip.'],
]

/** What archivers and publishers put beside the data. */
const BESIDE_THE_DATA = /\/$|^__MACOSX\/|(^|\/)(\.[^/]*|readme[^/]*|thumbs\.db)$/i

export async function headOf(path: string, length: number): Promise<Buffer> {
  const file = await open(path)
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, 0).finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}

async function* limited(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.unpackedBytes) throw tooLarge('Unpacked, the file', LIMITS.unpackedBytes)
    yield chunk
  }
}

function chooseEntry({ sizes }: Archive, wanted: string | undefined): string {
  if (sizes.has('mimetype') && sizes.has('content.xml'))
    throw new FileFault('UNSUPPORTED_FORMAT', 'This is an OpenDocument file. Save it as .xlsx or CSV.')
  const names = [...sizes.keys()].filter((name) => !BESIDE_THE_DATA.test(name))
  const chosen = wanted ? names.filter((name) => name === wanted || name.endsWith(`/${wanted}`)) : names
  if (chosen.length === 1) return chosen[0]!
  if (names.length === 0) throw new FileFault('EMPTY_FILE', 'The archive holds no file.')
  throw new FileFault(
    'AMBIGUOUS_FILE',
    `The archive holds ${names.slice(0, 10).join(', ')}. Name one with the option entry.`,
  )
}

/** Takes off gzip and zip, as the bytes show them, into files beside the given one. It stops at a workbook. */
export async function unpack(
  path: string,
  entry: string | undefined,
  depth = 0,
): Promise<{ path: string; workbook?: Archive }> {
  const start = (await headOf(path, 8)).toString('hex')
  const [, refusal] = UNSUPPORTED.find(([bytes]) => start.startsWith(bytes)) ?? []
  if (refusal) throw new FileFault('UNSUPPORTED_FORMAT', refusal)
  if (!/^(1f8b|504b0304|504b0506)/.test(start)) return { path }
  if (depth === LIMITS.archiveDepth)
    throw new FileFault(
      'LIMIT_EXCEEDED',
      `The file has more than the limit of ${LIMITS.archiveDepth} archives inside each other.`,
    )

  const inner = `${path}.inner`
  if (start.startsWith('1f8b')) {
    await pipeline(
      createReadStream(path),
      createGunzip({ chunkSize: 2 ** 18 }),
      limited,
      createWriteStream(inner),
    ).catch((error: NodeJS.ErrnoException) => Promise.reject(error.code?.startsWith('Z_') ? damaged(error) : error))
    return unpack(inner, entry, depth + 1)
  }
  const archive = await openArchive(path)
  if (archive.sizes.has('xl/workbook.xml')) return { path, workbook: archive }
  try {
    await pipeline(archive.read(chooseEntry(archive, entry)), createWriteStream(inner))
  } finally {
    archive.close()
  }
  return unpack(inner, undefined, depth + 1)
}
