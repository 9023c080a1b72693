import type { Resolvers } from '../generated/resolvers.ts'

export const viewerResolvers: Resolvers = {
  Query: { me: (_, __, { principal }) => principal },
  Viewer: {
    scopes: ({ scopes }) => [...scopes].sort(),
    company: (_, __, { store }) => store.read((tx) => tx.company.findFirstOrThrow()),
    user: ({ userId }, _, { load }) => (userId ? load.user(userId) : null),
  },
}
