const MAX_PIXELS = 4_000_000
const INTERLACED_AT = 28

/** Decodes and encodes it anew, so that it can always be drawn. Undefined where it is no PNG, interlaced, or too large. */
export async function cleanPng(bytes: Buffer): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const { PNG } = await import('pngjs')
  try {
    // Its size is checked first, and the decoder bounds what it inflates only where the image is not interlaced.
    const pixels = bytes.readUInt32BE(16) * bytes.readUInt32BE(20)
    if (pixels === 0 || pixels > MAX_PIXELS || bytes[INTERLACED_AT] !== 0) return undefined
    return new Uint8Array(PNG.sync.write(PNG.sync.read(bytes)))
  } catch {
    return undefined
  }
}
