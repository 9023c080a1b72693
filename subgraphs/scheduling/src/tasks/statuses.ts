/** Plannable and in planning. */
export const OPEN_STATUSES: readonly string[] = ['PL', 'IP']

export const STATUSES: readonly string[] = [...OPEN_STATUSES, 'CL']

export function isOpen({ status }: { status: string }): boolean {
  return OPEN_STATUSES.includes(status)
}
