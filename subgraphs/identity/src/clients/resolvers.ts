import {
  COMMON_SORTS,
  field,
  nameFilter,
  parseArguments,
  payload,
  queryByRef,
  SCOPES,
  tablePage,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Client, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { createClient, rotateClientSecret, updateClient } from './save-client.ts'

const byClientId = z.object({ filter: field.filter({ clientId: field.text() }) })

export const clientResolvers: Resolvers = {
  Query: {
    client: (_, args, { store }) => store.read((tx) => queryByRef(tx.client, args)),
    clients(_, args, { store }) {
      const where = { ...nameFilter(args), ...parseArguments(byClientId, args).filter }
      return tablePage<Tx, Client>(args, {
        store,
        table: (tx) => tx.client,
        where,
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      })
    },
    scopes: () => Object.entries(SCOPES).map(([name, { description }]) => ({ name, description })),
  },
  Mutation: {
    createClient: (_, args, context) => payload({}, () => createClient(context, args)),
    updateClient: (_, args, context) => payload({}, () => updateClient(context, args)),
    rotateClientSecret: (_, args, context) => payload({}, () => rotateClientSecret(context, args)),
  },
  Client: { type: ({ secretHash }) => (secretHash ? 'CONFIDENTIAL' : 'PUBLIC') },
}
