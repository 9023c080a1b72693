import type { Scope } from '../access/scopes.ts'
import type { Change, Fields, LogName } from './change.ts'

/** Something that a webhook can be told of. It is read from a subgraph's change log. */
export interface EventType {
  name: string
  description: string
  scope: Scope
  log: LogName
  entity: string
  happens(change: Change): boolean
  /** Those of the logged row that the event carries. The scope must open each. */
  fields: string[]
}

type Happening = [description: string, happens: EventType['happens']]

export const isCreation = ({ previous }: Change): boolean => previous === null
export const isDeletion = ({ state }: Change): boolean => state === null

/** That the change has given a field one of some values. */
export const becomes =
  (field: string, ...values: unknown[]) =>
  ({ state, previous }: Change): boolean =>
    state !== null &&
    values.includes(state[field]) &&
    (previous === null || (field in previous && !values.includes(previous[field])))

/** The event types of one entity, as `prefix.happening`. */
export function eventTypes(
  prefix: string,
  common: Pick<EventType, 'scope' | 'log' | 'entity' | 'fields'>,
  happenings: Record<string, Happening>,
): EventType[] {
  return Object.entries(happenings).map(([name, [description, happens]]) => ({
    ...common,
    name: `${prefix}.${name}`,
    description,
    happens,
  }))
}

/** `noun` begins a sentence. */
export function upserted(noun: string): Record<string, Happening> {
  return {
    created: [`${noun} was created.`, isCreation],
    updated: [`${noun} was changed.`, (change) => !isCreation(change) && !isDeletion(change)],
  }
}

/** The row as the change left it, or as it was before its deletion. */
export function eventData({ fields }: EventType, { entityId, state, previous }: Change): Fields {
  return { id: entityId, ...Object.fromEntries(fields.map((name) => [name, (state ?? previous)![name] ?? null])) }
}
