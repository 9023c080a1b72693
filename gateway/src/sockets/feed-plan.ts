import {
  Kind,
  parse,
  print,
  separateOperations,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type FieldNode,
  type OperationDefinitionNode,
} from 'graphql'
import type { Admitted } from '../admission/admit.ts'

/** The alias under which a feed reads each event's cursor, and the variable that it starts after. */
export const FEED_CURSOR = '_feedCursor'

/** A subscription, taken apart into where it starts and all the rest. */
export interface FeedPlan {
  field: string
  responseKey: string
  after: string | undefined
  /** Equal for subscribers who ask the same. */
  key: string
  document: DocumentNode
}

const SAMPLE = parse(
  `subscription ($${FEED_CURSOR}: String) { field(after: $${FEED_CURSOR}) { ${FEED_CURSOR}: cursor } }`,
).definitions[0] as OperationDefinitionNode
const SAMPLE_FIELD = SAMPLE.selectionSet.selections[0] as FieldNode

function usesOf(document: DocumentNode, name: string): number {
  let uses = 0
  visit(document, {
    VariableDefinition: () => false,
    Variable: (node) => void (uses += Number(node.name.value === name)),
  })
  return uses
}

/** Undefined unless the operation is plainly one of `fields`, each of which takes `after` and gives `cursor`. */
export function planFeed(
  { query, document: whole, operation, operationName = '', variables }: Admitted,
  fields: object,
): FeedPlan | undefined {
  const [root, another] = operation.selectionSet.selections
  if (root?.kind !== Kind.FIELD || another || root.directives?.length || !Object.hasOwn(fields, root.name.value))
    return undefined
  const document = separateOperations(whole)[operationName]!
  const given = root.arguments?.find(({ name }) => name.value === 'after')?.value
  const name = given?.kind === Kind.VARIABLE ? given.name.value : undefined
  const definition = operation.variableDefinitions?.find(({ variable }) => variable.name.value === name)
  const after = (given && valueFromASTUntyped(given, variables)) ?? undefined
  const isPlain =
    typeof after === 'string' ||
    (after === undefined && !definition?.defaultValue && definition?.type.kind !== Kind.NON_NULL_TYPE)
  if (!isPlain || query.includes(FEED_CURSOR) || (name && usesOf(document, name) > 1)) return undefined

  const field: FieldNode = {
    ...root,
    arguments: [...(root.arguments ?? []).filter(({ value }) => value !== given), ...SAMPLE_FIELD.arguments!],
    selectionSet: {
      kind: Kind.SELECTION_SET,
      selections: [...root.selectionSet!.selections, ...SAMPLE_FIELD.selectionSet!.selections],
    },
  }
  const rewritten: OperationDefinitionNode = {
    ...operation,
    variableDefinitions: [
      ...(operation.variableDefinitions ?? []).filter((each) => each !== definition),
      ...SAMPLE.variableDefinitions!,
    ],
    selectionSet: { kind: Kind.SELECTION_SET, selections: [field] },
  }
  const shared = {
    ...document,
    definitions: document.definitions.map((node) => (node === operation ? rewritten : node)),
  }
  return {
    field: root.name.value,
    responseKey: (root.alias ?? root.name).value,
    after,
    key: JSON.stringify([print(shared), Object.entries(variables).filter(([each]) => each !== name)]),
    document: shared,
  }
}
