import type { Entity } from '@fieldgraph/platform'
import type { Task } from '../database.ts'

export const UNSCHEDULED = {
  tripId: null,
  scheduledForId: null,
  scheduled: null,
  scheduledEnd: null,
  positionInTrip: null,
  travelMetres: null,
  travelSeconds: null,
} as const

/** Every field's default. */
export const BLANK_TASK: Omit<Task, keyof Entity> = {
  name: '',
  territory: '',
  status: 'PL',
  street: null,
  postalCode: null,
  city: null,
  country: null,
  latitude: null,
  longitude: null,
  skill: null,
  estimatedDuration: 0,
  earliest: new Date(0),
  latest: new Date(0),
  acceptBeyondLatest: true,
  weight: null,
  remarks: null,
  accountNumber: null,
  ...UNSCHEDULED,
}
