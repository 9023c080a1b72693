import { field, parseInput } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { DocumentTotals, QueryPreviewDocumentArgs } from '../generated/resolvers.ts'
import { policyGrants } from '../policy/policy-grants.ts'
import { computeFigures } from './compute-figures.ts'
import { documentInput } from './document-input.ts'
import { presentLine, presentTotals, type PresentedLine } from './present.ts'
import { resolveTerms } from './resolve-terms.ts'

const schema = z.object({ input: documentInput, applyPolicy: field.withDefault(z.boolean(), false) })

export function previewDocument(
  { store }: Context,
  args: QueryPreviewDocumentArgs,
): Promise<{ lines: PresentedLine[]; totals: DocumentTotals }> {
  const { input, applyPolicy } = parseInput(schema, args)
  return store.read(async (tx) => {
    const terms = await resolveTerms(tx, input)
    const figures = computeFigures(terms, applyPolicy ? await policyGrants(tx, terms) : [], ['input'])
    return {
      lines: figures.lines.map((line) => presentLine(line, terms.currency)),
      totals: presentTotals(figures, terms.currency),
    }
  })
}
