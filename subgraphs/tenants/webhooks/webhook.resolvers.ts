import { paginate } from '../../../platform/database/paging.js';
import { havingId, scoped } from '../../../platform/database/scope.js';
import { eventNames } from '../../../platform/events/events.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { replayDelivery } from './deliveries.js';
import { createEndpoint, deleteEndpoint, endpointById, updateEndpoint } from './endpoints.js';
import { WebhookDelivery, WebhookEndpoint } from './webhook.entities.js';

export const webhookResolvers: Resolvers = {
  Query: {
    webhookEndpoints: (_, page, ctx) => paginate(scoped(ctx, WebhookEndpoint), page),
    webhookDeliveries: (_, { endpointId, status, ...page }, ctx) => {
      const rows = havingId(scoped(ctx, WebhookDelivery), 'endpointId', endpointId);
      if (status) rows.andWhere('row.status = :status', { status });
      return paginate(rows, page);
    },
    webhookEventTypes: eventNames,
  },
  Mutation: {
    webhookEndpointCreate: (_, { input }, ctx) => createEndpoint(ctx, input),
    webhookEndpointUpdate: async (_, { input }, ctx) => ({
      webhookEndpoint: await updateEndpoint(ctx, input),
    }),
    webhookEndpointDelete: (_, { input: { id } }, ctx) =>
      deleteEndpoint(ctx, id).then(() => ({ deletedId: id })),
    webhookDeliveryReplay: async (_, { input }, ctx) => ({
      webhookDelivery: await replayDelivery(ctx, input.id),
    }),
  },
  WebhookDelivery: {
    endpoint: ({ endpointId }, _, ctx) => endpointById(ctx, endpointId),
  },
};
