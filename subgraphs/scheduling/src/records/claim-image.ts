import { claimFile, cleanPng, readFileBytes, refuse, type Path } from '@fieldgraph/platform'
import type { Writer } from '../database.ts'

/** Gives a file to a task. A drawing must be a PNG that a report can show. */
export async function claimForTask(
  { tx, actor }: Writer,
  taskId: string,
  fileId: string,
  kind: 'file' | 'image' | 'drawing',
  path: Path,
): Promise<void> {
  const type = await claimFile(tx, actor, fileId, taskId, path)
  if (kind === 'image' && !type.startsWith('image/'))
    refuse('INVALID_IMAGE', path, `The file must be an image, not ${type}.`)
  if (kind === 'drawing' && !(await cleanPng((await readFileBytes(tx, fileId))!)))
    refuse('INVALID_IMAGE', path, 'The file must be a PNG, not interlaced, of at most four million pixels.')
}
