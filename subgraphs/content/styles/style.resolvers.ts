import { priceOfWorkflow } from '../../jobs/contract.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { applyStyle, applyStyles } from './apply-style.js';
import { createStyle, listStyles, mayChange, updateStyle } from './styles.js';

export const styleResolvers: Resolvers = {
  Query: {
    styles: (_, args, ctx) => listStyles(ctx, args),
  },
  Mutation: {
    imageStyleApply: (_, { input }, ctx) => applyStyle(ctx, input),
    imageStyleApplyBatch: (_, { input }, ctx) => applyStyles(ctx, input),
    styleCreate: async (_, { input }, ctx) => ({ style: await createStyle(ctx, input) }),
    styleUpdate: async (_, { input }, ctx) => ({ style: await updateStyle(ctx, input) }),
  },
  Style: {
    price: ({ tenantId, workflow }, _, ctx) => priceOfWorkflow(ctx, tenantId, workflow),
    previewUrl: ({ key, previewKey }, _, { storage, publicUrl }) =>
      previewKey
        ? storage.downloadUrl(previewKey)
        : key && `${publicUrl}/api/style-previews/${key}`,
    workflowName: (style, _, ctx) => (mayChange(ctx, style) ? style.workflow : null),
    parameters: (style, _, ctx) => (mayChange(ctx, style) ? style.parameters : null),
  },
};
