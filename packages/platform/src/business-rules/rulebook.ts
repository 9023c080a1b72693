import { ruleCompiler, type BusinessRule, type RuleDefinition, type RuleLayout, type RuleRow } from '@fieldgraph/rules'
import { LRUCache } from 'lru-cache'
import { companyTimeZone, dateAt } from '../company/calendar.ts'
import { loadCustomFields, type CustomField } from '../custom-fields/definition.ts'
import type { Transaction } from '../database/transaction.ts'
import { userError, type UserError } from '../errors/user-error.ts'
import { loadArea } from '../settings/layers.ts'
import { rowOf } from './layouts.ts'

export type SubjectName = 'TASK' | 'DOCUMENT' | 'COLLECTION'

/** What rules can be written for. */
export interface RuleSubject {
  name: SubjectName
  layout(tx: Transaction): Promise<RuleLayout>
}

type Stored = RuleDefinition & { types: string[] }

export interface Rulebook {
  subject: SubjectName
  layout: RuleLayout
  /** Those that rules may assign. */
  customFields: CustomField[]
  /** The day, and the company's own settings. */
  surroundings: RuleRow
  /** In order, for a row whose type goes by any of these keys. */
  rulesFor(...types: (string | null | undefined)[]): BusinessRule[]
}

interface Compiled {
  rules: (BusinessRule & Stored)[]
  faults: UserError[]
}

/** By all that went into them, so that no process needs to be told of a change. */
const compiled = new LRUCache<string, Compiled>({ maxSize: 2e7, sizeCalculation: (_, key) => key.length })

function compileAll(layout: RuleLayout, definitions: Stored[]): Compiled {
  const key = JSON.stringify([layout, definitions])
  const known = compiled.get(key)
  if (known) return known
  const [compile, faults] = [ruleCompiler(layout), [] as UserError[]]
  const rules = definitions.map((definition) => ({
    ...definition,
    ...compile(definition, (_, __, message) => {
      faults.push({
        ...userError('IN_USE', [], `The rule "${definition.name}" would break. ${message}`),
        ruleId: definition.id,
      })
    }),
  }))
  compiled.set(key, { rules, faults })
  return { rules, faults }
}

function loadDefinitions(tx: Transaction, subject: SubjectName): Promise<Stored[]> {
  return tx.$queryRaw`
    SELECT id, external_id AS "externalId", version, name, types, "on", watch, condition, assign, "check", "execute"
    FROM platform.business_rule WHERE subject = ${subject} AND active ORDER BY position, id`
}

/** For a change to what rules can read: why active ones would no longer compile. */
export async function brokenRules(tx: Transaction, subject: RuleSubject): Promise<UserError[]> {
  const definitions = await loadDefinitions(tx, subject.name)
  return definitions.length > 0 ? compileAll(await subject.layout(tx), definitions).faults : []
}

/** Undefined where the subject has no active rule. */
export async function loadRulebook(tx: Transaction, subject: RuleSubject): Promise<Rulebook | undefined> {
  const definitions = await loadDefinitions(tx, subject.name)
  if (definitions.length === 0) return undefined
  const layout = await subject.layout(tx)
  const { rules, faults } = compileAll(layout, definitions)
  if (faults[0]) throw new Error(faults[0].message)
  return {
    subject: subject.name,
    layout,
    customFields: await loadCustomFields(tx, subject.name, `${subject.name}_LINE`),
    surroundings: {
      today: dateAt(new Date(), await companyTimeZone(tx)),
      ...rowOf('settings', await loadArea(tx, 'custom', 'actor')),
    },
    rulesFor: (...keys) => rules.filter(({ types }) => types.length === 0 || types.some((type) => keys.includes(type))),
  }
}
