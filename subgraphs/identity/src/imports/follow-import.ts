import {
  ApiError,
  findImport,
  followTopic,
  IMPORT_SCOPES,
  importTopic,
  isAtWork,
  showImport,
  type ShownImport,
} from '@fieldgraph/platform'
import type { ServedContext } from '../context.ts'

export async function readImport({ store, principal }: ServedContext, id: string): Promise<ShownImport | null> {
  const record = await store.read((tx) => findImport(tx, principal, id))
  return record && principal.scopes.has(IMPORT_SCOPES[record.kind]) ? showImport(record) : null
}

export async function followImport(context: ServedContext, id: string): Promise<AsyncIterable<ShownImport>> {
  const first = await readImport(context, id)
  if (!first) throw new ApiError('BAD_USER_INPUT', 'id names no import of yours.')
  let last = ''
  return followTopic(context.services, importTopic(first.id), async () => {
    const now = await readImport(context, id)
    const mark = `${now?.status} ${now?.rowCount}`
    return { events: now && mark !== last ? [now] : [], isLast: !now || !isAtWork(now), advance: () => (last = mark) }
  })
}
