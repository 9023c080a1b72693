import { collectErrors, excusing, refuse, type Path } from '@fieldgraph/platform'
import { joinVerdicts, type RuleSheet } from '@fieldgraph/rules'
import { beforeSave, enforceOn, onSave, type Ruled, type Saving } from '../business-rules/document-rules.ts'
import { openRuleDesk, type RuleDesk } from '../business-rules/document-sheet.ts'
import { pickedLines, withOnly } from '../business-rules/take-lines.ts'
import type { Tx } from '../database.ts'
import { appliesAtSave, withoutPolicy, withPolicy } from '../policy/apply-policy.ts'
import { loadParties } from '../policy/subject.ts'
import { loadSettings } from '../settings/settings.ts'
import { carryOver } from './carry-over.ts'
import { withFigures } from './compute-figures.ts'
import { checkMaxDiscounts } from './discounts.ts'
import { isOwn, type Draft } from './draft.ts'
import { loadSources } from './progress.ts'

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

export interface PolicyWish {
  isWanted: boolean
  declined?: string[]
}

/** Prices a draft that has no commercial policy yet: with it where that is asked for, or where its type says so. */
export async function priceDraft(tx: Tx, draft: Draft, policy: PolicyWish, path: Path): Promise<Draft> {
  const settings = await loadSettings(tx)
  const parties = await loadParties(tx, [draft])
  const plain = withFigures(draft, path)
  await collectErrors(path, async (report) =>
    checkMaxDiscounts(
      plain,
      parties.items,
      settings,
      excusing(tx, report, () => true),
    ),
  )
  if (!policy.isWanted && !(await appliesAtSave(tx, plain, parties))) return plain
  return withPolicy(tx, plain, { parties, settings, declined: policy.declined ?? [], path })
}

type Origin = Omit<Saving, 'draft' | 'applyPolicy'>

/** The rules before saving, then the price, then the rules on saving.  */
export async function priceByRules(
  tx: Tx,
  desk: RuleDesk,
  draft: Draft,
  policy: PolicyWish,
  origin: Origin,
  status: Draft['status'] = 'DRAFT',
): Promise<Ruled & { given: RuleSheet }> {
  const { path } = origin
  const early = beforeSave(desk, { ...origin, draft: withFigures(draft, path), applyPolicy: policy.isWanted })
  const isWanted = early.sheet.header['document.applyPolicy'] === true
  const late = await onSave(tx, desk, await priceDraft(tx, early.draft, { ...policy, isWanted }, path), status, path)
  return { ...late, given: early.given, verdict: joinVerdicts(early.verdict, late.verdict) }
}

/** A draft as it is to be stored. A preview has what the business rules assign, and is not refused by their checks. */
export async function finishDraft(
  tx: Tx,
  draft: Draft,
  policy: PolicyWish,
  origin: Origin & { isPreview?: boolean; isUnedited?: boolean },
): Promise<Draft> {
  const { path, before } = origin
  const desk = await openRuleDesk(tx, draft, before)
  if (!desk) return priceDraft(tx, draft, policy, path)
  const ruled = origin.isUnedited
    ? await onSave(tx, desk, await priceDraft(tx, draft, policy, path), 'DRAFT', path)
    : await priceByRules(tx, desk, draft, policy, origin)
  if (!origin.isPreview) await enforceOn(tx, desk, ruled, path)
  const gone = pickedLines(ruled.draft, ruled.verdict, 'DELETE_LINES')
  if (gone.size === 0) return ruled.draft
  const rest = withOnly(ruled.draft, (line) => !gone.has(line), path)
  const carried = await collectErrors(path, async (report) =>
    carryOver(rest, await loadSources(tx, rest.lines), report),
  )
  // The other lines may have had a discount for the sake of those that went.
  return rest.policy && [...gone].some(isOwn)
    ? priceDraft(tx, withoutPolicy(carried), { ...policy, isWanted: true }, path)
    : withFigures(carried, path)
}
