import {
  COMMON_SORTS,
  field,
  findByRef,
  parseArguments,
  queryByRef,
  ref,
  tablePage,
  upsertPayload,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Programme, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { today } from '../money/today.ts'
import { loadAll } from '../policy/resolvers.ts'
import { loadSettings } from '../settings/settings.ts'
import { loadAchievements, openTo } from './achievements.ts'
import { upsertProgrammes } from './upsert-programmes.ts'

export const programmeResolvers: Resolvers = {
  Query: {
    programme: (_, args, { store }) => store.read((tx) => queryByRef(tx.programme, args)),
    programmes: (_, args, { store }) =>
      tablePage<Tx, Programme>(args, { store, table: (tx) => tx.programme, where: {}, sort: COMMON_SORTS.CREATED }),
    programmeProgress: (_, args, { store }) =>
      store.snapshot(async (tx) => {
        const input = parseArguments(z.object({ account: ref, date: field.date.nullish() }), args)
        const account = await findByRef(tx.account, input.account)
        const until = input.date ?? (await today(tx))
        return account
          ? loadAchievements(tx, account.id, {
              where: await openTo(tx, account.id, until),
              until,
              settings: await loadSettings(tx),
            })
          : null
      }),
  },
  Mutation: {
    upsertProgrammes: (_, args, context) => upsertPayload('programmes', () => upsertProgrammes(context, args)),
  },
  Programme: {
    accounts: ({ accountIds }, _, { load }) => loadAll(accountIds, load.account),
    giftItem: ({ giftItemId }, _, { load }) => load.item(giftItemId),
  },
  GoodsSelection: { items: ({ itemIds }, _, { load }) => loadAll(itemIds, load.item) },
  ProgrammeProgress: {
    amountEarned: ({ amountEarned }, _, { inBooks }) => inBooks(amountEarned),
    amountLeft: ({ amountLeft }, _, { inBooks }) => inBooks(amountLeft),
    giftsLeft: ({ giftsLeft }) => giftsLeft.toNumber(),
  },
}
