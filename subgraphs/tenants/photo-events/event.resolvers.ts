import { paginate } from '../../../platform/database/paging.js';
import { matching } from '../../../platform/search.js';
import { etagOf } from '../etags.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { inviteToEvent, removeFromEvent } from './event-members.js';
import { eventById, membersOfEvent, statsOfEvent, visibleEvents } from './event.loaders.js';
import { limitsOf } from './package-limits.js';
import { createEvent, updateEvent } from './photo-events.js';
import { slugOf } from './slug.js';

export const eventResolvers: Resolvers = {
  Query: {
    event: (_, { slug }, ctx) =>
      visibleEvents(ctx)
        .andWhere('row.slug = :slug', { slug: slugOf(slug) })
        .getOne(),
    events: (_, { status, search, ...page }, ctx) => {
      const rows = matching(visibleEvents(ctx), search);
      if (status) rows.andWhere('row.status = :status', { status });
      return paginate(rows, page, { by: 'date' });
    },
  },
  Mutation: {
    eventCreate: async (_, { input }, ctx) => ({ event: await createEvent(ctx, input) }),
    eventUpdate: async (_, { input }, ctx) => ({ event: await updateEvent(ctx, input) }),
    eventArchive: async (_, { input }, ctx) => ({
      event: await updateEvent(ctx, { ...input, status: 'ARCHIVED' }),
    }),
    eventMemberInvite: (_, { input }, ctx) => inviteToEvent(ctx, input),
    eventMemberRemove: (_, { input: { id } }, ctx) =>
      removeFromEvent(ctx, id).then(() => ({ deletedId: id })),
  },
  Event: {
    etag: etagOf,
    limits: (event, _, ctx) => limitsOf(ctx, event),
    members: ({ id }, page, ctx) => membersOfEvent(ctx, id, page),
    stats: ({ id }, _, ctx) => statsOfEvent(ctx, id),
  },
  EventMember: {
    async status({ userId, eventId }, _, ctx) {
      if (!userId) return 'INVITED';
      return (await eventById(ctx, eventId))?.status === 'DRAFT' ? 'PENDING' : 'ACTIVE';
    },
  },
};
