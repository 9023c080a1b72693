import {
  asPeer,
  field,
  quote,
  reject,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Merge,
  type Path,
  type Report,
  type RuleSubject,
  type Upserted,
} from '@fieldgraph/platform'
import { LEVELS, ruleCompiler, TRIGGERS, type RuleDefinition } from '@fieldgraph/rules'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { writeSetUp, type StoredRule, type Tx } from '../database.ts'
import type { MutationUpsertBusinessRulesArgs } from '../generated/resolvers.ts'
import { askSales } from '../work/ask-sales.ts'
import { TASK_SUBJECT } from './task-sheet.ts'

const MAX_RULES = 500
const METHODS = ['CASH', 'CHEQUE', 'TRANSFER']

const name = field.label()
const names = z.array(name).max(20)
const expression = field.label(2000)

const TESTS = {
  expression: expression.nullish(),
  pattern: z.object({ field: name, regex: field.text(500).min(1) }).nullish(),
  noDuplicateLines: names.min(1).nullish(),
  sameValues: z.object({ groupBy: names, field: name }).nullish(),
  anyValueOf: z.object({ field: name, values: field.labels.pipe(z.array(z.string()).min(1)) }).nullish(),
  readOnly: names.min(1).nullish(),
}

const ruleCheck = z
  .object({ level: field.withDefault(z.enum(LEVELS), 'ERROR'), message: field.label(500), ...TESTS })
  .superRefine((given, context) => {
    if (Object.keys(TESTS).filter((test) => Reflect.get(given, test) != null).length !== 1)
      reject(context, 'INVALID_VALUE', `must have exactly one of ${Object.keys(TESTS).join(', ')}`)
  })

const patch = z
  .object({
    ...upsertKeys,
    name,
    active: field.withDefault(z.boolean(), true),
    subject: z.enum(['TASK', 'DOCUMENT', 'COLLECTION']),
    types: field.clearableList(field.labels),
    position: field.withDefault(z.int(), 0),
    on: z.array(z.enum(TRIGGERS)).min(1).superRefine(field.distinct(String)),
    watch: field.clearableList(names),
    condition: expression.nullable(),
    assign: z.object({ field: name, value: expression }).nullable(),
    check: ruleCheck.nullable(),
    execute: z.object({ action: z.enum(['DELETE_LINES', 'MOVE_LINES']), toType: name.nullish() }).nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

/** A misspelt type would keep a rule from ever firing. A task's type is free text. */
function checkTypes(
  { subject, types, execute }: StoredRule & RuleDefinition,
  documentTypes: string[],
  report: Report,
): void {
  const known = { DOCUMENT: documentTypes, COLLECTION: METHODS }[subject]
  const fault = (path: Path, message: string): void => report(userError('INVALID_VALUE', path, message))
  types.forEach(
    (type, index) =>
      known && !known.includes(type) && fault(['types', index], `${quote(type)} is none of ${known.join(', ')}.`),
  )
  if (execute?.action !== 'MOVE_LINES')
    return void (execute?.toType && fault(['execute', 'toType'], 'toType goes with MOVE_LINES.'))
  if (subject !== 'DOCUMENT' || types.length === 0) fault(['types'], 'MOVE_LINES is for documents of named types.')
  if (!documentTypes.includes(execute.toType ?? ''))
    fault(['execute', 'toType'], `toType must be one of ${documentTypes.join(', ')}.`)
}

async function prepare(tx: Tx, subjects: RuleSubject[], documentTypes: string[]): Promise<Merge<StoredRule, Patch>> {
  const compilers = new Map<string, ReturnType<typeof ruleCompiler>>()
  for (const subject of subjects) compilers.set(subject.name, ruleCompiler(await subject.layout(tx)))
  let count = await tx.businessRule.count()
  return (stored, changes, { before, report }) => {
    const rule = { ...stored, ...changes } as StoredRule & RuleDefinition
    if (!before && ++count > MAX_RULES) report(userError('TOO_MANY', [], `There can be ${MAX_RULES} rules.`))
    if ([rule.assign, rule.check, rule.execute].filter(Boolean).length !== 1)
      report(userError('INVALID_VALUE', [], 'A rule has exactly one of assign, check and execute.'))
    // One that no longer compiles can still be switched off.
    else if (rule.active || !before || Object.keys(changes).some((key) => key !== 'active')) {
      compilers.get(rule.subject)!(rule, (code, path, message) => report(userError(code, path, message)))
      checkTypes(rule, documentTypes, report)
    }
    return rule
  }
}

export async function upsertBusinessRules(
  context: Context,
  args: MutationUpsertBusinessRulesArgs,
): Promise<Upserted<StoredRule>> {
  const documentTypes = await askSales<string[]>(context.sales, asPeer(context.principal), '{ documentTypeKeys }', {})
  return writeSetUp(context, ({ tx, record, actor }) =>
    runUpsert<StoredRule, Patch>(tx, {
      actor,
      args,
      noun: 'rule',
      argument: 'rules',
      table: tx.businessRule,
      patch,
      requiredWhenNew: ['name', 'subject', 'on'],
      blank: (entity) => ({
        ...entity,
        name: '',
        active: true,
        subject: 'TASK',
        types: [],
        position: 0,
        on: [],
        watch: [],
        condition: null,
        assign: null,
        check: null,
        execute: null,
      }),
      prepare: () => prepare(tx, [TASK_SUBJECT, ...context.ruleSubjects], documentTypes),
      save: (revisions) =>
        saveRevisions({ tx, record, table: 'platform.business_rule', entity: 'BusinessRule' }, revisions),
    }),
  )
}
