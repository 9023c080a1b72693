import { field, isScope, quote, reject } from '@fieldgraph/platform'
import { z } from 'zod'
import { EVERY_SCOPE, isIdentityScope } from './rights.ts'

/** The scopes of a client or a role. Those of identity are dropped, because everyone has them. */
export const scopeList = field.clearableList(
  z
    .array(
      field.label().transform((name, context) => {
        if (name === EVERY_SCOPE || isScope(name) || isIdentityScope(name)) return name
        return reject(context, 'UNKNOWN_SCOPE', `has ${quote(name)}, which is no scope`)
      }),
    )
    .max(200)
    .transform((names) => [...new Set(names)].filter((name) => !isIdentityScope(name)).sort()),
)

/** What granting a list takes. An operator's scope stays in it, so that another company is refused and not ignored. */
export function neededToGrant(scopes: string[], all: string[]): string[] {
  return [...new Set([...scopes.filter((name) => name !== EVERY_SCOPE), ...all])]
}
