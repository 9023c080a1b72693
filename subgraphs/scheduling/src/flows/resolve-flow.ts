import type { ProcessFlow, Task, Tx } from '../database.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'

export const SCREENS = ['NOTES', 'BARCODE', 'CAMERA', 'MATERIAL', 'CALL', 'MAP', 'SIGNATURE', 'NO_SERVICE'] as const
export type Screen = (typeof SCREENS)[number]

export interface Flow {
  key: string
  screens: Screen[]
  signatureRequired: boolean
  forms: string[]
  report: 'SERVICE_REPORT' | 'PROOF_OF_DELIVERY' | 'NONE'
  invoicesMaterial: boolean
  preferences: { name: string; value: string }[]
}

/** What a stored flow says of itself. */
export type Terms = Partial<Omit<Flow, 'key'>>

const STANDARD = 'standard'
const READY: Flow = {
  key: STANDARD,
  screens: [...SCREENS],
  signatureRequired: false,
  forms: [],
  report: 'SERVICE_REPORT',
  invoicesMaterial: false,
  preferences: [],
}

export const preferenceOf = ({ preferences }: Terms, name: string): string | undefined =>
  preferences?.find((each) => each.name.toLowerCase() === name.toLowerCase())?.value

export const isOn = (terms: Terms, name: string): boolean | undefined => {
  const value = preferenceOf(terms, name)
  return value === undefined ? undefined : value.trim().toLowerCase() === 'true'
}

function over(base: Flow, row: ProcessFlow | undefined): Flow {
  if (!row) return base
  const own = row.terms as Terms
  const screens = SCREENS.filter(
    (screen) => isOn(own, `show${screen.replace('_', '')}Icon`) ?? (own.screens ?? base.screens).includes(screen),
  )
  // A signature that is asked for can always be given.
  const signatureRequired =
    own.signatureRequired ?? isOn(own, 'showSignatureIcon') ?? (base.signatureRequired && screens.includes('SIGNATURE'))
  return {
    ...base,
    ...own,
    key: row.externalId!,
    screens: SCREENS.filter((screen) => screens.includes(screen) || (screen === 'SIGNATURE' && signatureRequired)),
    signatureRequired,
    preferences: [
      ...base.preferences.filter(({ name }) => preferenceOf(own, name) === undefined),
      ...(own.preferences ?? []),
    ],
  }
}

/** Returns a task's flow: the one that it names, or else that of its type, or else the standard one. */
export async function flowFinder(tx: Tx): Promise<(task: Task) => Flow> {
  const rows = new Map((await tx.processFlow.findMany()).map((row) => [row.externalId, row]))
  const [types, standard] = [await loadTaskTypes(tx), over(READY, rows.get(STANDARD))]
  return ({ processFlow, taskType }) =>
    over(standard, rows.get(processFlow || (types.get(taskType ?? '')?.processFlow ?? '')))
}
