import {
  enteredFields,
  evaluationOf,
  NO_EVALUATION,
  parseInput,
  placedAt,
  Refusal,
  refuseIfAny,
  type RuleEvaluation,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Writer } from '../database.ts'
import type { QueryEvaluateTaskRulesArgs } from '../generated/resolvers.ts'
import { upsertTasks } from '../tasks/upsert-tasks.ts'
import { runTaskRules, type TaskEdit } from './task-rules.ts'

export function evaluateTaskRules(context: Context, args: QueryEvaluateTaskRulesArgs): Promise<RuleEvaluation> {
  const { entered } = parseInput(z.object({ entered: enteredFields }), args)
  const { services, sales, principal: actor } = context
  return context.store.snapshot(async (tx) => {
    const writer: Writer = { tx, services, sales, actor, record() {} }
    let evaluation = NO_EVALUATION
    const evaluate = (edits: TaskEdit[]): Promise<void> =>
      runTaskRules(writer, [{ ...edits[0]!, entered }], (_, outcome) => {
        if (outcome instanceof Refusal) throw new Refusal(placedAt(['input'], outcome.userErrors))
        evaluation = evaluationOf(outcome.book.layout, outcome.given, outcome.sheet, outcome.verdict)
      })
    const { userErrors } = await upsertTasks(
      writer,
      { tasks: [args.input], keepValid: true, skipReload: true },
      { evaluate },
    )
    refuseIfAny(userErrors.map((error) => ({ ...error, path: ['input', ...error.path.slice(2)] })))
    return evaluation
  })
}
