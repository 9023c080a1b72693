import { NO_EVALUATION, payload } from '@fieldgraph/platform'
import { evaluatePayment } from '../collections/collect-payment.ts'
import { KINDS } from '../documents/kinds.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { evaluateDocumentRules } from './evaluate-document.ts'
import { ruleFacts } from './facts.ts'

export const ruleResolvers: Resolvers = {
  Query: {
    evaluateDocumentRules: (_, args, context) => payload(NO_EVALUATION, () => evaluateDocumentRules(context, args)),
    evaluateCollectionRules: (_, args, context) => payload(NO_EVALUATION, () => evaluatePayment(context, args)),
    documentTypeKeys: async (_, __, { store }) => [
      ...new Set([
        ...KINDS,
        ...(await store.read((tx) => tx.documentType.findMany())).flatMap(({ externalId }) => externalId ?? []),
      ]),
    ],
    ruleFacts: (_, args, { store }) => store.read((tx) => ruleFacts(tx, args)),
  },
  Document: {
    splitFrom: ({ splitFromId }, _, { load }) => load.document(splitFromId),
    splitInto: ({ id }, _, { load }) => load.splitInto(id),
  },
}
