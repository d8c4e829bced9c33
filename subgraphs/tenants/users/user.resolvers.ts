import type { Resolvers } from '../resolver-types.generated.js';
import {
  requestPasswordReset,
  requestVerification,
  resetPassword,
  verifyEmail,
} from './account-recovery.js';
import { updatePreferences } from './preferences.js';
import { userById } from './user.loaders.js';

export const userResolvers: Resolvers = {
  Mutation: {
    emailVerificationRequest: (_, { input }, ctx) =>
      requestVerification(ctx, input).then(() => ({ requestedAt: ctx.clock.now() })),
    emailVerify: async (_, { input }, ctx) => ({
      email: (await verifyEmail(ctx, input.token)).email,
    }),
    passwordResetRequest: (_, { input }, ctx) =>
      requestPasswordReset(ctx, input).then(() => ({ requestedAt: ctx.clock.now() })),
    passwordReset: async (_, { input }, ctx) => ({
      email: (await resetPassword(ctx, input)).email,
    }),
    userPreferencesUpdate: async (_, { input }, ctx) => ({
      preferences: await updatePreferences(ctx, input),
    }),
  },
  Viewer: {
    preferences: (viewer, _, ctx) =>
      viewer.kind === 'member' ? userById(ctx, viewer.userId) : null,
  },
};
