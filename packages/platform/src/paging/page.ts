import { z } from 'zod'
import { text, withDefault } from '../input/fields.ts'
import { parseArguments, reject } from '../input/parse.ts'

export const DEFAULT_PAGE_SIZE = 50
export const MAX_PAGE_SIZE = 500

export interface PageArguments {
  first?: number | null
  after?: string | null
}

export interface Page<Node> {
  nodes: Node[]
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
  /** Runs only where the field is selected. */
  totalCount: () => Promise<number>
}

export interface Listing<Node, Key> {
  /** Names the list and its order. A cursor is good for that alone. */
  name: string
  key: z.ZodType<Key>
  keyOf(node: Node): unknown
  load(after: Key | undefined, limit: number): Promise<Node[]>
  count(): Promise<number>
}

function readCursor(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString())
  } catch {
    return undefined
  }
}

/** One page of a list, by keyset: the cursor holds the sort key of the last node. */
export async function loadPage<Node, Key>(args: PageArguments, listing: Listing<Node, Key>): Promise<Page<Node>> {
  const cursor = text(2000).transform((value, context) => {
    const { data } = z.tuple([z.literal(listing.name), listing.key]).safeParse(readCursor(value))
    return data ? (data[1] as Key) : reject(context, 'INVALID_CURSOR', 'is not a cursor of this list in this order')
  })
  const size = withDefault(z.int().min(0).max(MAX_PAGE_SIZE), DEFAULT_PAGE_SIZE)
  const { first, after } = parseArguments(z.object({ first: size, after: cursor.nullish() }), args)
  const loaded = await listing.load(after ?? undefined, first + 1)
  const nodes = loaded.slice(0, first)
  const last = nodes.at(-1)
  const endCursor = last && Buffer.from(JSON.stringify([listing.name, listing.keyOf(last)])).toString('base64url')
  return {
    nodes,
    pageInfo: { hasNextPage: loaded.length > first, endCursor: endCursor ?? null },
    totalCount: listing.count,
  }
}
