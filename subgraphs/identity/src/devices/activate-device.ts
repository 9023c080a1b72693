import { setTimeout as sleep } from 'node:timers/promises'
import { findByRef, notFound, parseInput, ref, Refusal, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import { EPOCH_MS } from '../access/epoch.ts'
import type { Context } from '../context.ts'
import type { Device, Tx } from '../database.ts'
import { storeDevice } from './store-device.ts'

const schema = z.object({ device: ref })

async function requireDevice(tx: Tx, args: object, userId?: string): Promise<Device> {
  const target = parseInput(schema, args).device
  const device = await findByRef(tx.device, target)
  if (!device || device.userId !== (userId ?? device.userId))
    throw new Refusal([notFound('device', target, ['device'])])
  return device
}

export async function activateDevice(context: Context, args: object): Promise<{ device: Device }> {
  const { userId, signIn } = context.principal
  if (!signIn) refuse('NO_SIGN_IN', [], 'A device is activated by its user, who has signed in through an OAuth client.')
  const device = await context.write(async (tx, record) => {
    const before = await requireDevice(tx, args, userId)
    if (before.revokedAt) refuse('DEVICE_REVOKED', ['device'], `${before.name} is revoked.`)
    if (before.grantHash === signIn) return before
    if (await tx.device.count({ where: { grantHash: signIn } }))
      refuse('ALREADY_ACTIVATED', ['device'], 'This sign-in acts as another device. Sign in again.')
    return storeDevice(tx, record, before, { ...before, grantHash: signIn, activatedAt: new Date() })
  })
  // The caller's next request may reach any process, and must find the device there.
  if (context.principal.device?.id !== device.id) await sleep(EPOCH_MS + 50)
  return { device }
}

export function revokeDevice(context: Context, args: object): Promise<{ device: Device }> {
  return context.write(async (tx, record) => {
    const before = await requireDevice(tx, args)
    return {
      device: await storeDevice(tx, record, before, {
        ...before,
        grantHash: null,
        revokedAt: before.revokedAt ?? new Date(),
      }),
    }
  })
}
