import { excusingRefusal, findByRef, quote, refuse, type Path } from '@fieldgraph/platform'
import type { Books, Document, Tx } from '../database.ts'
import { withFigures } from '../documents/compute-figures.ts'
import { blankDraft, inheritedFrom, type Draft, type Line } from '../documents/draft.ts'
import { isKind } from '../documents/kinds.ts'
import { bookDocument, type Order } from '../issuing/book-document.ts'
import { enforceOn, judgeAsPrinted, onSave } from './document-rules.ts'
import { openRuleDesk } from './document-sheet.ts'
import { pickedLines, withOnly } from './take-lines.ts'

async function splitOff(tx: Tx, draft: Draft, lines: Set<Line>, toType: string, path: Path): Promise<Draft> {
  const type = await findByRef(tx.documentType, { externalId: toType })
  const kind =
    type?.kind ??
    (isKind(toType)
      ? toType
      : refuse('RULE_FAILED', path, `A rule moves lines to the type ${quote(toType)}, which there is not.`))
  const part = {
    ...blankDraft(draft.companyId),
    ...inheritedFrom(draft),
    kind,
    typeId: type?.id ?? null,
    date: draft.date,
    splitFromId: draft.id,
  }
  return withOnly(
    { ...part, lines: draft.lines, policy: draft.policy && { ...draft.policy, missed: [], lost: [] } },
    (line) => lines.has(line),
    path,
  )
}

/** Issues a draft under the business rules. Lines that they move become documents of their own, in the same transaction. */
export async function issueByRules(books: Books, order: Order): Promise<Document> {
  const [{ tx }, { path, actor }] = [books, order]
  const desk = await openRuleDesk(tx, order.draft, order.before)
  if (!desk) return bookDocument(books, order)
  if (order.offline) {
    await excusingRefusal(tx, () => judgeAsPrinted(tx, desk, order.draft, path))
    return bookDocument(books, order)
  }
  const ruled = await onSave(tx, desk, withFigures(order.draft, path), 'ISSUED', path)
  await enforceOn(tx, desk, ruled, path)

  const { draft, verdict } = ruled
  const gone = pickedLines(draft, verdict, 'DELETE_LINES')
  const parts: Draft[] = []
  for (const toType of new Set(verdict.executions.flatMap(({ rule }) => rule.execute!.toType ?? []))) {
    const lines = new Set([...pickedLines(draft, verdict, 'MOVE_LINES', toType)].filter((line) => !gone.has(line)))
    // A document cannot be left without a line.
    if (lines.size === 0 || lines.size + gone.size === draft.lines.length) continue
    parts.push(await splitOff(tx, draft, lines, toType, path))
    for (const line of lines) gone.add(line)
  }
  const document = await bookDocument(books, {
    ...order,
    draft: gone.size > 0 ? withOnly(draft, (line) => !gone.has(line), path) : draft,
  })
  for (const part of parts) await bookDocument(books, { actor, draft: part, path })
  return document
}
