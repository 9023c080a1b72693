import {
  enteredFields,
  evaluationOf,
  findByRef,
  NO_EVALUATION,
  parseInput,
  type RuleEvaluation,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { documentInput } from '../documents/document-input.ts'
import { priceByRules } from '../documents/finish-draft.ts'
import { resolveDraft } from '../documents/resolve-draft.ts'
import { openDraft } from '../documents/stored-drafts.ts'
import type { QueryEvaluateDocumentRulesArgs } from '../generated/resolvers.ts'
import { openRuleDesk } from './document-sheet.ts'

const schema = z.object({ input: documentInput, entered: enteredFields })

export function evaluateDocumentRules(
  { store, principal }: Context,
  args: QueryEvaluateDocumentRulesArgs,
): Promise<RuleEvaluation> {
  const { input, entered } = parseInput(schema, args)
  return store.snapshot(async (tx) => {
    const stored = await findByRef(tx.document, input)
    const before = stored && (await openDraft(tx, stored, ['input']))
    const draft = await resolveDraft(tx, principal, input, before)
    const desk = await openRuleDesk(tx, draft, before)
    if (!desk) return NO_EVALUATION
    const policy = { isWanted: input.applyPolicy ?? Boolean(before?.policy), declined: before?.policy?.declined }
    const { given, verdict, sheet } = await priceByRules(
      tx,
      desk,
      draft,
      policy,
      { before, input, entered, path: ['input'] },
      args.issuing ? 'ISSUED' : 'DRAFT',
    )
    const executions = verdict.executions.filter(({ rule }) => args.issuing || rule.execute!.action === 'DELETE_LINES')
    return evaluationOf(desk.book.layout, given, sheet, { ...verdict, executions })
  })
}
