import type { Subgraph } from '../../platform/subgraph.js';
import { Image } from './images/image.entity.js';
import { imageById } from './images/image.loaders.js';
import { imageResolvers } from './images/image.resolvers.js';
import { imageUploadRoute } from './images/upload.js';
import { createContentTables } from './migrations/0001-content.js';
import { Output } from './outputs/output.entity.js';
import { outputResolvers } from './outputs/output.resolvers.js';
import { outputHandlers } from './outputs/outputs.js';
import { seedBuiltInStyles } from './styles/built-in-styles.js';
import { Style } from './styles/style.entity.js';
import { styleResolvers } from './styles/style.resolvers.js';

export const content: Subgraph = {
  name: 'content',
  tables: [Image, Style, Output],
  migrations: [createContentTables],
  resolvers: [imageResolvers, styleResolvers, outputResolvers],
  // Whether the job exists is not ours to know; its fields read the caller's outputs only.
  entities: { Job: (_, id) => ({ id }) },
  routes: [imageUploadRoute],
  handlers: outputHandlers,
  seed: seedBuiltInStyles,
  files: {
    areas: [],
    named: () => Promise.resolve([]),
    find: async (ctx, id) => (await imageById(ctx, id))?.file ?? null,
  },
};
