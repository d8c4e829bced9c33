import { paginate } from '../../../platform/database/paging.js';
import { priceOfWorkflow } from '../../jobs/contract.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { Style } from './style.entity.js';
import { applyStyle } from './styles.js';

export const styleResolvers: Resolvers = {
  Query: {
    styles: (_, page, { db }) =>
      paginate(db.createQueryBuilder(Style, 'row'), page, { by: 'position', direction: 'ASC' }),
  },
  Mutation: {
    imageStyleApply: (_, { input }, ctx) => applyStyle(ctx, input),
  },
  Style: {
    price: ({ workflow }, _, ctx) => priceOfWorkflow(ctx, null, workflow),
  },
};
