import { remember } from '../access/remember.ts'
import type { Realm } from '../realm.ts'

export const originsOf = (uris: readonly string[]): string[] =>
  uris.map((uri) => new URL(uri).origin).filter((origin) => origin !== 'null')

/** Whether an origin is that of a redirect URI of some client: the pages that may call the API from a browser. */
export function knownOrigins({ database }: Realm): (origin: string) => Promise<boolean> {
  const recent = remember<Set<string>>(1000)
  const load = (): Promise<Set<string>> =>
    database.acrossCompanies(async (tx) => {
      const clients = await tx.client.findMany({
        where: { disabled: false, redirectUris: { isEmpty: false } },
        select: { redirectUris: true },
      })
      return new Set(clients.flatMap(({ redirectUris }) => originsOf(redirectUris)))
    })
  return async (origin) => (await recent('', load)).has(origin)
}
