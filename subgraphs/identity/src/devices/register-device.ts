import {
  askSubgraph,
  asPeer,
  collectErrors,
  field,
  findByRef,
  findByRefs,
  link,
  newEntity,
  parseInput,
  placedAt,
  ref,
  refuseIfAny,
  userError,
  versionConflicts,
  type Revision,
  type UserError,
} from '@fieldgraph/platform'
import { parse } from 'graphql'
import { z } from 'zod'
import { beyondOwnRights, EVERY_SCOPE } from '../access/rights.ts'
import { scopeList } from '../access/scope-list.ts'
import type { ServedContext } from '../context.ts'
import type { Device, Tx } from '../database.ts'
import type { MutationRegisterDeviceArgs } from '../generated/resolvers.ts'
import { storeDevice } from './store-device.ts'

const schema = z.object({
  input: z.object({
    externalId: field.label(150),
    version: field.version,
    name: field.label().nullish(),
    user: ref.optional(),
    warehouse: field.externalId.nullish(),
    seriesCode: field
      .label(20)
      .regex(/^[\p{L}\p{N}]+$/u, 'must be letters and digits')
      .nullish(),
    scopes: scopeList.optional(),
  }),
})

const EQUIP = parse(`mutation ($device: String!, $seriesCode: String, $warehouse: String) {
  equipDevice(device: $device, seriesCode: $seriesCode, warehouse: $warehouse) { code path message }
}`)

function plan({ principal }: ServedContext, tx: Tx, args: MutationRegisterDeviceArgs): Promise<Revision<Device>> {
  const { externalId, version, user: userRef, name, scopes, ...given } = parseInput(schema, args).input
  return collectErrors(['input'], async (report) => {
    const before = await findByRef(tx.device, { externalId })
    versionConflicts(before, version, ['version']).forEach(report)
    const user = link(await findByRefs(tx.user, userRef ? [userRef] : []), userRef, 'user', report, 'user')
    if (!before && !userRef) report(userError('REQUIRED', ['user'], 'user is required for a new device.'))
    const blank = { ...newEntity(principal.companyId), externalId, name: externalId, userId: '', scopes: [EVERY_SCOPE] }
    const stored = before ?? {
      ...blank,
      warehouse: null,
      seriesCode: null,
      grantHash: null,
      activatedAt: null,
      revokedAt: null,
    }
    const after: Device = {
      ...stored,
      ...given,
      name: name === undefined ? stored.name : (name ?? externalId),
      userId: user?.id ?? stored.userId,
      scopes: args.input.scopes === null ? [EVERY_SCOPE] : (scopes ?? stored.scopes),
      revokedAt: null,
    }
    if (stored.seriesCode !== null && after.seriesCode !== stored.seriesCode)
      report(userError('IMMUTABLE', ['seriesCode'], 'A device keeps its seriesCode.'))
    // What is issued offline passes credit control.
    else if (after.seriesCode !== null && (stored.seriesCode === null || after.userId !== stored.userId))
      beyondOwnRights(principal, ['credit:write'], ['seriesCode'], 'Issuing offline needs').forEach(report)
    return { before, after }
  })
}

/** The series come first, in Sales. They are of no effect until the device is stored, and a repeat finds them there. */
export async function registerDevice(
  context: ServedContext,
  args: MutationRegisterDeviceArgs,
): Promise<{ device: Device }> {
  const {
    externalId: device,
    seriesCode,
    warehouse,
  } = (await context.store.read((tx) => plan(context, tx, args))).after
  const { equipDevice } = await askSubgraph<{ equipDevice: UserError[] }>(context.sales, {
    document: EQUIP,
    variables: { device, seriesCode, warehouse },
    principal: asPeer(context.principal),
  })
  refuseIfAny(placedAt(['input'], equipDevice))
  return context.write(async (tx, record) => {
    const { before, after } = await plan(context, tx, args)
    return {
      device: await storeDevice(
        tx,
        record,
        before,
        before && before.userId !== after.userId ? { ...after, grantHash: null } : after,
      ),
    }
  })
}
