import { ERRORS } from './client.ts'

export const NOTICES = 'notices { code path message }'
export const EVALUATION = `assigned { field line value } messages { ruleName level field line } readOnly { field line } removedLines ${ERRORS}`

/** Fields as `OWNER name TYPE`. */
export const defineFields = (company, ...fields) =>
  company.store(
    'CustomField',
    fields
      .map((text) => text.split(' '))
      .map(([owner, name, type]) => ({ externalId: `${owner} ${name}`, owner, name, type })),
  )

/** Rules by their names, which are also their keys. */
export const rulesOf = (subject, rules, common) =>
  Object.entries(rules).map(([name, rule]) => ({ externalId: name, name, subject, ...common, ...rule }))

export const assigning = (on, field, value, more) => ({ on: [on].flat(), assign: { field, value }, ...more })
export const checking = (test, more) => ({
  on: ['SAVE'],
  check: { message: 'No.', ...(typeof test === 'string' ? { expression: test } : test) },
  ...more,
})

export const upsertRules = (company, rules) => company.call('upsertBusinessRules', { rules }, `rules { id } ${ERRORS}`)

export async function storeRules(company, ...definitions) {
  const { rules, userErrors } = await upsertRules(company, rulesOf(...definitions))
  if (userErrors.length > 0) throw new Error(JSON.stringify(userErrors))
  return rules
}
