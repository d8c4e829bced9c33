import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { perRequest } from '../../../platform/database/loaders.js';
import { query, sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import { integerFrom, parseInput } from '../../../platform/input.js';
import type { ConnectorUpdateInput } from '../resolver-types.generated.js';
import type { Connector } from './connector.js';
import { connectorsOf } from './registry.js';

interface StoredTerms {
  name: string;
  price: number | null;
  isOpenToTenants: boolean | null;
}

const storedTerms = perRequest((ctx) =>
  query<StoredTerms>(ctx, sql`SELECT * FROM jobs.connector_terms`),
);

/** A connector as it is on offer: its own defaults, under what the operator has set. */
export async function termsOf(ctx: Context, connector: Connector) {
  const { name, description, capabilities, needsProviderKey = false, isOperatorsOnly } = connector;
  const stored = (await storedTerms(ctx)).find((terms) => terms.name === name);
  return {
    name,
    description,
    capabilities,
    needsProviderKey,
    price: stored?.price ?? connector.price,
    isOpenToTenants: !isOperatorsOnly && (stored?.isOpenToTenants ?? true),
  };
}

export async function updateTerms(ctx: Context, input: ConnectorUpdateInput) {
  const connector = connectorsOf(ctx).find(({ name }) => name === input.name);
  if (!connector) throw notFound('connector', 'name');
  const { price = null } = parseInput(
    z.object({ price: integerFrom(0, 1_000_000).nullish() }),
    input,
  );
  await query(
    ctx,
    sql`INSERT INTO jobs.connector_terms AS terms VALUES (${connector.name}, ${price}, ${input.isOpenToTenants ?? null})
        ON CONFLICT (name) DO UPDATE SET price = coalesce(excluded.price, terms.price),
          is_open_to_tenants = coalesce(excluded.is_open_to_tenants, terms.is_open_to_tenants)`,
  );
  return termsOf(ctx, connector);
}
