import { memberOf, usePlatform } from '../../test/support/platform.js';
import { ANONYMOUS, OPERATOR } from '../access/principal.js';
import { firstOf, pooledLoader } from './pooled-loader.js';
import { isOfVisibleTenant } from './scope.js';
import { query, queryOne, sql } from './sql.js';

const atelier = usePlatform();

test('requests share a statement, and each gets only its own rows', async () => {
  const tenantIds = [await atelier.newAccount(), await atelier.newAccount()];
  let statements = 0;
  const walletOf = firstOf(
    pooledLoader({
      fetch: (source, ids) => (
        statements++,
        query(source, sql`SELECT * FROM billing.wallets WHERE tenant_id = ANY(${ids})`)
      ),
      idOf: (wallet) => wallet.tenantId,
      isVisible: isOfVisibleTenant,
    }),
  );

  const callers = [...tenantIds.map((id) => memberOf(id)), ANONYMOUS, OPERATOR];
  const seen = await Promise.all(
    callers.map((principal) =>
      Promise.all([...tenantIds, 'no id'].map((id) => walletOf(atelier.as(principal), id))),
    ),
  );
  expect(seen.map((wallets) => wallets.map(Boolean))).toEqual([
    [true, false, false],
    [false, true, false],
    [false, false, false],
    [true, true, false],
  ]);
  expect(statements).toBe(1);

  await Promise.all([
    walletOf(atelier.ctx, tenantIds[0]),
    atelier.inTransaction((tx) => walletOf(tx, tenantIds[0])),
  ]);
  expect(statements).toBe(3);
});

test('a prepared statement outlives a column that a newer release adds', async () => {
  const { ctx } = atelier;
  await query(ctx, sql`CREATE TABLE public.growing AS SELECT 1 AS one`);
  const read = (source) => queryOne(source, sql`SELECT * FROM public.growing WHERE one = ${1}`);
  await read(ctx);
  await query(ctx, sql`ALTER TABLE public.growing ADD two integer DEFAULT 2`);
  expect(await atelier.inTransaction(read)).toEqual({ one: 1, two: 2 });
  await query(ctx, sql`ALTER TABLE public.growing DROP two`);
  expect(await read(ctx)).toEqual({ one: 1 });
});
