import {
  listLoader,
  scopedListLoader,
  scopedLoader,
  type Loader,
} from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import type { OutputCounts } from '../resolver-types.generated.js';
import { Output } from './output.entity.js';

export const outputById = scopedLoader(Output);
export const outputsOfJob = scopedListLoader(Output, 'jobId');

const NO_OUTPUTS = { pending: 0, processing: 0, completed: 0, failed: 0, hidden: 0 };

function countsBy(column: Sql): Loader<OutputCounts> {
  const load = listLoader(
    (ctx, ids) =>
      query<{ id: string; status: string; count: number }>(
        ctx,
        sql`SELECT ${column} AS id, CASE WHEN hidden_at IS NULL THEN lower(status) ELSE 'hidden' END AS status, count(*)
          FROM content.outputs WHERE ${tenantCondition(ctx)} AND ${column} = ANY(${ids}) GROUP BY 1, 2`,
      ),
    ({ id }) => id,
  );
  return async (ctx, id) => ({
    ...NO_OUTPUTS,
    ...Object.fromEntries((await load(ctx, id)).map(({ status, count }) => [status, count])),
  });
}

export const countsOfDeck = countsBy(sql`deck_id`);
export const countsOfCollection = countsBy(sql`collection_id`);
