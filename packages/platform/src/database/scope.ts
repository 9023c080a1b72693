import type { Actor } from '../access/principal.ts'
import type { Transaction } from './transaction.ts'

export type FollowUp = (tx: Transaction) => Promise<unknown>

export interface TransactionScope {
  actor: Actor
  followUps: FollowUp[]
}

const scopes = new WeakMap<object, TransactionScope>()

export const enterScope = (tx: Transaction, scope: TransactionScope): void => void scopes.set(tx, scope)

/** Whom a store's transaction acts for. */
export const actorOf = (tx: Transaction): Actor => scopes.get(tx)!.actor

/** What a write leaves to be done in a transaction of its own, whether it commits or not. */
export const followUpsOf = (tx: Transaction): FollowUp[] => scopes.get(tx)!.followUps
