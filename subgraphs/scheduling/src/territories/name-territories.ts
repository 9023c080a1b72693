import type { Tx } from '../database.ts'

/** A territory exists from the moment that a task or a resource names it. It must run beyond the caller's view. */
export async function nameTerritories(tx: Tx, names: string[]): Promise<void> {
  if (names.length > 0)
    await tx.territory.createMany({ data: [...new Set(names)].map((name) => ({ name })), skipDuplicates: true })
}
