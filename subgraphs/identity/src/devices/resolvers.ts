import { COMMON_SORTS, payload, queryByRef, tablePage } from '@fieldgraph/platform'
import type { Device, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { activateDevice, revokeDevice } from './activate-device.ts'
import { registerDevice } from './register-device.ts'
import { findSyncEntries, resolveSyncEntry } from './sync-entries.ts'

export const deviceResolvers: Resolvers = {
  Query: {
    device: (_, args, { store }) => store.read((tx) => queryByRef(tx.device, args)),
    devices: (_, args, { store }) =>
      tablePage<Tx, Device>(args, { store, table: (tx) => tx.device, where: {}, sort: COMMON_SORTS.CREATED }),
    syncEntries: (_, args, context) => findSyncEntries(context, args),
  },
  Mutation: {
    registerDevice: (_, args, context) => payload({}, () => registerDevice(context, args)),
    activateDevice: (_, args, context) => payload({}, () => activateDevice(context, args)),
    revokeDevice: (_, args, context) => payload({}, () => revokeDevice(context, args)),
    resolveSyncEntry: (_, args, context) => payload({}, () => resolveSyncEntry(context, args)),
  },
  Viewer: { device: ({ device }, _, { load }) => (device ? load.device(device.id) : null) },
  Device: { user: ({ userId }, _, { load }) => load.user(userId) },
  SyncEntry: {
    device: async ({ deviceId }, _, { load }) => (await load.device(deviceId))!,
    sent: ({ sent }) => JSON.parse(sent) as unknown,
    result: ({ result }) => JSON.parse(result) as unknown,
  },
}
