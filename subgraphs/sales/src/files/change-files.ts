import {
  claimFile,
  deleteFiles,
  field,
  findByRef,
  findFiles,
  notFound,
  parseInput,
  ref,
  Refusal,
  refuse,
  requireScope,
  showFile,
  type Findable,
  type Identified,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK } from '../database.ts'

const SCOPES = {
  account: 'accounts:write',
  site: 'accounts:write',
  item: 'items:write',
  document: 'documents:write',
} as const
const OWNERS = Object.keys(SCOPES) as (keyof typeof SCOPES)[]
const FILE = ['input', 'file']

const owner = ref.nullish()
const schema = z.object({
  input: z.object({ file: field.text(), account: owner, site: owner, item: owner, document: owner }),
})

export function changeFiles(
  { store, principal, services }: Context,
  args: object,
  change: 'attach' | 'delete',
): Promise<{ files: ReturnType<typeof showFile>[] }> {
  const { input } = parseInput(schema, args)
  const [noun, second] = OWNERS.filter((name) => input[name])
  if (!noun || second) refuse('INVALID_VALUE', ['input'], `input must have exactly one of ${OWNERS.join(', ')}.`)
  requireScope(principal, [SCOPES[noun]], `A file of this ${noun}`)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const row = await findByRef(tx[noun] as Findable<Identified>, input[noun]!)
    if (!row) throw new Refusal([notFound(noun, input[noun]!, ['input', noun])])
    const before = (await findFiles(tx, { ownerIds: [row.id] })).find(({ id }) => id === input.file)
    if (change === 'attach') await claimFile(tx, principal, input.file, row.id, FILE)
    else await deleteFiles(tx, { ids: [before?.id ?? refuse('NOT_FOUND', FILE, `The ${noun} has no such file.`)] })
    const files = await findFiles(tx, { ownerIds: [row.id] })
    const after = files.find(({ id }) => id === input.file)
    if (!before || !after) record('File', before, after)
    return { files: files.map((file) => showFile(services, file)) }
  })
}
