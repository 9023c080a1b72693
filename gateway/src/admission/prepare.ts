import { limitExceeded } from '@fieldgraph/platform'
import {
  GraphQLError,
  KnownFragmentNamesRule,
  Lexer,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  parse,
  Source,
  specifiedRules,
  TokenKind,
  UniqueFragmentNamesRule,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type ValidationRule,
} from 'graphql'
import { directiveOf } from '../graphs/public-schema.ts'
import { LIMITS, spell } from '../limits.ts'
import { measure, type Cost } from './measure.ts'
import { Refused } from './refused.ts'

export interface Prepared {
  document: DocumentNode
  costs?: Map<OperationDefinitionNode, Cost>
}

const FRAGMENT_RULES = [KnownFragmentNamesRule, UniqueFragmentNamesRule, NoFragmentCyclesRule, NoUnusedFragmentsRule]
const STEPS: Partial<Record<TokenKind, number>> = { '{': 1, '[': 1, '}': -1, ']': -1 }

/** A subgraph that is called directly has fields that the public schema leaves out. */
const onlyPublicFields: ValidationRule = (context) => ({
  Field(node) {
    if (directiveOf(context.getFieldDef()?.astNode, 'inaccessible'))
      context.reportError(new GraphQLError(`Cannot query field "${node.name.value}".`, { nodes: node }))
  },
})

/** It comes first, because the standard rules throw where such a directive has a variable. */
const plainSubscriptionField: ValidationRule = (context) => ({
  Directive(node) {
    const isAtRoot = context.getParentType()?.name === 'Subscription'
    if (isAtRoot && ['skip', 'include'].includes(node.name.value))
      context.reportError(
        new GraphQLError(`@${node.name.value} cannot be used on a subscription's own field.`, { nodes: node }),
      )
  },
})

/** The parser is recursive, so nesting is counted first. */
function scan(query: string): void {
  const lexer = new Lexer(new Source(query))
  for (let [tokens, level] = [0, 0]; lexer.advance().kind !== TokenKind.EOF;) {
    if (++tokens > LIMITS.tokens)
      throw limitExceeded(
        'TOKENS',
        `The document is above the limit of ${spell(LIMITS.tokens)} tokens. Send data as variables.`,
      )
    if ((level += STEPS[lexer.token.kind] ?? 0) > LIMITS.nesting)
      throw limitExceeded(
        'DEPTH',
        `The document is above the limit of ${LIMITS.depth} levels of depth, or ${LIMITS.nesting} of brackets.`,
      )
  }
}

function read(query: string, isLimited: boolean): DocumentNode {
  try {
    // The lexer keeps each comment, and does not count it.
    if (isLimited && query.split('#', LIMITS.tokens + 1).length > LIMITS.tokens)
      throw limitExceeded(
        'TOKENS',
        `The document is above the limit of ${spell(LIMITS.tokens)} tokens, with its comments.`,
      )
    if (isLimited) scan(query)
    return parse(query)
  } catch (error) {
    throw error instanceof GraphQLError ? new Refused([error], 'GRAPHQL_PARSE_FAILED') : error
  }
}

/** Parses and validates a document, within the limits unless it is a peer's. */
export function prepare(schema: GraphQLSchema, query: string, isLimited: boolean): Prepared {
  const document = read(query, isLimited)
  function require(rules: readonly ValidationRule[]): void {
    let errors: readonly GraphQLError[]
    try {
      errors = validate(schema, document, rules, { maxErrors: 20 })
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error
      errors = [error]
    }
    if (errors.length > 0) throw new Refused(errors, 'GRAPHQL_VALIDATION_FAILED')
  }
  if (!isLimited) {
    require(specifiedRules)
    return { document }
  }
  if (document.definitions.length > LIMITS.definitions)
    throw limitExceeded(
      'DEFINITIONS',
      `The document is above the limit of ${LIMITS.definitions} operations and fragments.`,
    )
  require([...FRAGMENT_RULES, plainSubscriptionField])
  const costs = measure(schema, document)
  require([...specifiedRules, onlyPublicFields])
  return { document, costs }
}
