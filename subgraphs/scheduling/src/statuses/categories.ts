import type { Task } from '../database.ts'

export const CATEGORIES = ['OPEN', 'ON_HOLD', 'EN_ROUTE', 'STARTED', 'FINISHED', 'NO_SERVICE', 'CANCELLED'] as const
export type Category = (typeof CATEGORIES)[number]

export interface Status {
  code: string
  name: string
  category: Category
  isReady: boolean
}

const ready = (code: string, name: string, category: Category): Status => ({ code, name, category, isReady: true })

/** The first of each category is its default. */
export const READY_STATUSES: readonly Status[] = [
  ready('PL', 'Plannable', 'OPEN'),
  ready('IP', 'In planning', 'OPEN'),
  ready('OH', 'On hold', 'ON_HOLD'),
  ready('ER', 'En route', 'EN_ROUTE'),
  ready('ST', 'Started', 'STARTED'),
  ready('CL', 'Closed', 'FINISHED'),
  ready('NS', 'No service', 'NO_SERVICE'),
  ready('CA', 'Cancelled', 'CANCELLED'),
]

export function isIn({ statusCategory }: Task, ...categories: Category[]): boolean {
  return categories.includes(statusCategory as Category)
}

/** Nobody has set out for it, and it is still to be done. */
export function isOpen(task: Task): boolean {
  return task.statusCategory === 'OPEN' && !task.actualDateTime && !task.assignedDateTime
}

export function isOver(task: Task): boolean {
  return isIn(task, 'FINISHED', 'NO_SERVICE', 'CANCELLED') || task.actualDuration !== null
}
