import { collectErrors, refuse, type Path } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import { appliesAtSave, withPolicy } from '../policy/apply-policy.ts'
import { loadParties } from '../policy/subject.ts'
import { loadSettings } from '../settings/settings.ts'
import { withFigures } from './compute-figures.ts'
import { checkMaxDiscounts } from './discounts.ts'
import type { Draft } from './draft.ts'

/** Refuses a change to a draft that commercial policy has locked. */
export async function requireEditable(tx: Tx, { policy }: Draft, what: 'LINES' | 'OFFERS', path: Path): Promise<void> {
  const { editAfterPolicy } = await loadSettings(tx)
  if (!policy?.applied.length || editAfterPolicy === 'EVERYTHING' || editAfterPolicy === what) return
  refuse(
    'POLICY_LOCKED',
    path,
    `Commercial policy is applied, and the company lets ${editAfterPolicy === 'OFFERS' ? 'only its offers' : 'nothing'} be changed after that.`,
  )
}

/** Prices a draft that has no commercial policy yet: with it where that is asked for, or where its type says so. */
export async function finishDraft(
  tx: Tx,
  draft: Draft,
  policy: { isWanted: boolean; declined?: string[] },
  path: Path,
): Promise<Draft> {
  const settings = await loadSettings(tx)
  const parties = await loadParties(tx, [draft])
  const plain = withFigures(draft, path)
  await collectErrors(path, async (report) => checkMaxDiscounts(plain, parties.items, settings, report))
  if (!policy.isWanted && !(await appliesAtSave(tx, plain, parties))) return plain
  return withPolicy(tx, plain, { parties, settings, declined: policy.declined ?? [], path })
}
