import type { Path } from '@fieldgraph/platform'
import type { Verdict } from '@fieldgraph/rules'
import { withFigures } from '../documents/compute-figures.ts'
import type { Draft, Line } from '../documents/draft.ts'
import { appliedRules } from '../policy/explain.ts'
import { seenLines } from './document-sheet.ts'

/** The lines that the rules with an action pick, each with the components that are listed under it. Carried lines do not move. */
export function pickedLines(
  draft: Draft,
  { executions }: Verdict,
  action: 'DELETE_LINES' | 'MOVE_LINES',
  toType?: string,
): Set<Line> {
  const seen = seenLines(draft)
  const picked = new Set(
    executions
      .filter(({ rule: { execute } }) => execute!.action === action && (execute!.toType ?? undefined) === toType)
      .flatMap(({ lines }) => lines.map((index) => seen[index]!))
      .filter(({ sourceDocumentId }) => action === 'DELETE_LINES' || sourceDocumentId === null),
  )
  draft.lines.forEach(
    (line, index) => line.grantedBy?.isComponent && picked.has(draft.lines[index - 1]!) && picked.add(line),
  )
  return picked
}

/** A draft with some of its lines, priced anew. What policy says of them follows their new positions. */
export function withOnly(draft: Draft, isKept: (line: Line) => boolean, path: Path): Draft {
  const lines = draft.lines.filter(isKept)
  const moved = new Map(lines.map(({ position }, index) => [position, index + 1]))
  const kept = withFigures({ ...draft, lines }, path)
  if (!draft.policy) return kept
  const lost = draft.policy.lost.map((each) => ({
    ...each,
    positions: each.positions.flatMap((position) => moved.get(position) ?? []),
  }))
  return { ...kept, policy: { ...draft.policy, applied: appliedRules(kept), lost } }
}
