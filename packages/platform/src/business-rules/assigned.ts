import { isOfLine, type BusinessRule, type Edit, type RuleValue } from '@fieldgraph/rules'
import { z } from 'zod'
import { mergeCustomValues, type CustomValues } from '../custom-fields/values.ts'
import type { Report, UserError } from '../errors/user-error.ts'
import { label } from '../input/fields.ts'
import { pathOf } from './findings.ts'
import type { Rulebook } from './rulebook.ts'

/** For a fault in a value that the caller did not give: names the rules that assign its field. Its path starts inside the row. */
export function byRule(rules: BusinessRule[], fault: UserError): UserError {
  const line = Number(fault.path[1])
  const assigning = rules.flatMap((rule) => (rule.assign ? { rule, field: rule.assign.field } : []))
  const matching = assigning.filter(({ field }) =>
    pathOf({ field, line: isOfLine(field) ? line : undefined }).every(
      (step, depth) => String(step) === fault.path[depth],
    ),
  )
  const names = matching.map(({ rule }) => `"${rule.name}"`).join(' or ')
  return {
    ...fault,
    message: `${names ? `The rule ${names}` : 'A business rule'} has assigned a bad value: ${fault.message}`,
    ruleId: matching.length === 1 ? matching[0]!.rule.id : undefined,
  }
}

/** Custom values with those that rules have assigned, which are checked like any others. */
export function withAssignedValues(
  { customFields }: Rulebook,
  owner: string,
  stored: CustomValues,
  assigned: Record<string, RuleValue>,
  report: Report,
): CustomValues {
  if (Object.keys(assigned).length === 0) return stored
  const fields = customFields.filter((field) => field.owner === owner).map((field) => ({ ...field, required: false }))
  return mergeCustomValues(fields, stored, assigned, report)
}

/** The argument by which a form names what was just entered, in the paths of its input: `note`, `lines.0.quantity`. */
export const enteredFields = z
  .array(label())
  .max(5000)
  .nullish()
  .transform((paths): Edit['entered'] => {
    const named = paths && new Set(paths.map((path) => path.replace('customFields.', 'custom.')))
    if (!named) return undefined
    return (field, place) => {
      const own =
        /^(account|site)\./.exec(field)?.[1] ?? field.slice(field.indexOf('.') + 1).replace(/^item\..*/, 'item')
      return named.has(place === undefined ? own : `lines.${place}.${own}`)
    }
  })
