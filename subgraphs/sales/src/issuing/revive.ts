import { userError, type UserError } from '@fieldgraph/platform'
import { sum } from '@fieldgraph/pricing'
import type { Document, Tx } from '../database.ts'
import { loadSources, sizeOf, type Progress } from '../documents/progress.ts'

/** What issuing from cancellations brings back to life. */
export interface Revival {
  /** Documents that were cancelled as a whole, and so had given their sources and their promotions back. */
  revived: Document[]
  /** Where those sources have been taken by others since. */
  objections: UserError[]
}

const isOverdrawn = ({ lines }: Progress): boolean =>
  lines.some(({ line, parts }) => sum(parts.map(sizeOf)).gt(sizeOf(line)))

/** Of a document that has just been stored. A reopened order can be cancelled in turn, so this goes up the whole chain. */
export async function traceRevival(tx: Tx, sources: Progress[]): Promise<Revival> {
  const ids = sources.flatMap(({ document }) => document.cancelsId ?? [])
  const revived = ids.length > 0 ? await tx.document.findMany({ where: { id: { in: ids }, status: 'CANCELLED' } }) : []
  if (revived.length === 0) return { revived, objections: [] }
  const links = revived.flatMap((each) => each.sources.map(({ documentId }) => ({ sourceDocumentId: documentId })))
  const earlier = [...(await loadSources(tx, links)).values()]
  const further = await traceRevival(tx, earlier)
  const objections = earlier
    .filter(isOverdrawn)
    .map(({ document }) =>
      userError(
        'EXCEEDS_REMAINING',
        ['document'],
        `What it had of ${document.number} has been taken over by another document since.`,
      ),
    )
  return { revived: [...revived, ...further.revived], objections: [...objections, ...further.objections] }
}
