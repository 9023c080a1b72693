import { isUtf8 } from 'node:buffer'

export const MAX_FILE_BYTES = 20 * 2 ** 20

const begins =
  (pattern: RegExp) =>
  (bytes: Buffer): boolean =>
    pattern.test(bytes.toString('hex', 0, 12))
const OFFICE = 'application/vnd.openxmlformats-officedocument'

/** Each with the ending of its name, and a test of its bytes. None is one that a browser would run. */
export const FILE_TYPES: Record<string, [ending: RegExp, isOfType: (bytes: Buffer) => boolean]> = {
  'image/png': [/\.png$/i, begins(/^89504e47/)],
  'image/jpeg': [/\.jpe?g$/i, begins(/^ffd8ff/)],
  'image/webp': [/\.webp$/i, begins(/^52494646.{8}57454250/)],
  'image/heic': [/\.hei[cf]$/i, begins(/^.{8}66747970/)],
  'video/mp4': [/\.mp4$/i, begins(/^.{8}66747970/)],
  'application/pdf': [/\.pdf$/i, begins(/^255044462d/)],
  'text/plain': [/\.(txt|log)$/i, isUtf8],
  'text/csv': [/\.csv$/i, isUtf8],
  [`${OFFICE}.wordprocessingml.document`]: [/\.docx$/i, begins(/^504b0304/)],
  [`${OFFICE}.spreadsheetml.sheet`]: [/\.xlsx$/i, begins(/^504b0304/)],
}
