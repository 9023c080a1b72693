import { payload, queryByRef } from '@fieldgraph/platform'
import type { Resolvers } from '../generated/resolvers.ts'
import { findDeliveries, pingWebhook, replayWebhook } from './deliveries.ts'
import { ownedBy, ownWebhooks } from './own-webhooks.ts'
import { createWebhook, deleteWebhook, rotateWebhookSecret, updateWebhook } from './save-webhook.ts'

export const webhookResolvers: Resolvers = {
  Query: {
    webhookEventTypes: (_, __, { eventTypes }) =>
      eventTypes.map((type) => ({ ...type, fields: ['id', ...type.fields] })),
    webhook: (_, args, { store, principal }) => store.read((tx) => queryByRef(ownWebhooks(tx, principal), args)),
    webhooks: (_, __, { store, principal }) =>
      store.read((tx) => tx.webhook.findMany({ where: ownedBy(principal), orderBy: { id: 'asc' } })),
  },
  Mutation: {
    createWebhook: (_, args, context) => payload({}, () => createWebhook(context, args)),
    updateWebhook: (_, args, context) => payload({}, () => updateWebhook(context, args)),
    deleteWebhook: (_, args, context) => payload({}, () => deleteWebhook(context, args)),
    rotateWebhookSecret: (_, args, context) => payload({}, () => rotateWebhookSecret(context, args)),
    pingWebhook: (_, args, context) => payload({}, () => pingWebhook(context, args)),
    replayWebhook: (_, args, context) => payload({ count: 0 }, () => replayWebhook(context, args)),
  },
  Webhook: { deliveries: (webhook, args, context) => findDeliveries(context, webhook, args) },
  WebhookDelivery: {
    body: ({ type, body }, _, { eventTypes, principal }) =>
      eventTypes.some(({ name, scope }) => name === type && !principal.scopes.has(scope)) ? null : body,
  },
}
