import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { Membership } from '../tenants/tenant.entities.js';
import { userById } from '../users/user.loaders.js';
import { acceptInvitation, inviteMember, revokeInvitation } from './invitations.js';
import { removeMember, updateRole } from './members.js';
import { openInvitations } from './seats.js';

export const memberResolvers: Resolvers = {
  Query: {
    members: (_, page, ctx) => paginate(scoped(ctx, Membership), page, { direction: 'ASC' }),
    invitations: (_, page, ctx) => paginate(openInvitations(ctx), page),
  },
  Mutation: {
    memberInvite: (_, { input }, ctx) => inviteMember(ctx, input),
    invitationRevoke: (_, { input: { id } }, ctx) =>
      revokeInvitation(ctx, id).then(() => ({ deletedId: id })),
    invitationAccept: (_, { input }, ctx) => acceptInvitation(ctx, input),
    memberRoleUpdate: async (_, { input }, ctx) => ({ membership: await updateRole(ctx, input) }),
    memberRemove: (_, { input: { userId } }, ctx) =>
      removeMember(ctx, userId).then(() => ({ deletedId: userId })),
  },
  Membership: {
    user: ({ userId }, _, ctx) => userById(ctx, userId),
  },
};
