import { randomInt } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { perRequest, rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { integerFrom, parseInput } from '../../../platform/input.js';
import type { JsonObject } from '../../../platform/json.js';
import { entitlementsOf, recordUsdcPayment, verifyUsdcPayment } from '../../billing/contract.js';
import { priceOfWorkflow } from '../../jobs/contract.js';
import { Output } from '../outputs/output.entity.js';
import { insertOutput, submitForOutput } from '../outputs/outputs.js';
import type {
  CollectionSamplesGenerateInput,
  SampleAllowance,
} from '../resolver-types.generated.js';
import { contentSettings } from '../settings.js';
import type { Collection } from './collection.entity.js';
import { requireCollection } from './collection.loaders.js';
import { readChoices, submissionFor } from './generate.js';
import { choose, requireIntact } from './recipe.js';

const COUNTED = sql`status <> 'FAILED'`;

const samplesOf = rowLoader(
  (ctx, ids) =>
    query<{ id: string; free: number; paid: number }>(
      ctx,
      sql`SELECT collection_id AS id, count(*) FILTER (WHERE purpose = 'FREE_SAMPLE') AS free, count(*) FILTER (WHERE purpose = 'PAID_SAMPLE') AS paid
        FROM content.outputs
        WHERE ${tenantCondition(ctx)} AND purpose IN ('FREE_SAMPLE', 'PAID_SAMPLE') AND collection_id = ANY(${ids}) AND ${COUNTED} GROUP BY 1`,
    ),
  ({ id }) => id,
);

/** Collections cost nothing to make, so the plan caps the free samples of them all. */
const freeLeftThisMonth = perRequest(async (ctx) => {
  const { tenantId } = requireMember(ctx);
  const { freeSamplesPerMonth = Infinity } = (await entitlementsOf(ctx, { tenantId })).limits;
  const { used } = await queryOne<{ used: number }>(
    ctx,
    sql`SELECT count(*) AS used FROM content.outputs
        WHERE tenant_id = ${tenantId} AND purpose = 'FREE_SAMPLE' AND ${COUNTED}
          AND created_at >= date_trunc('month', ${ctx.clock.now()}::timestamptz, 'UTC')`,
  );
  return freeSamplesPerMonth - used;
});

export async function allowanceOf(ctx: Context, collection: Collection): Promise<SampleAllowance> {
  const { ATELIER_FREE_SAMPLES: limit, ATELIER_FREE_SAMPLE_MAX_PRICE: maxPrice } =
    contentSettings(ctx);
  const [used, leftThisMonth, price] = await Promise.all([
    samplesOf(ctx, collection.id),
    freeLeftThisMonth(ctx),
    priceOfWorkflow(ctx, collection.tenantId, collection.workflow),
  ]);
  const freeLimit = price !== null && price <= maxPrice ? limit : 0;
  return {
    freeLimit,
    freeLeft: Math.max(Math.min(freeLimit - (used?.free ?? 0), leftThisMonth), 0),
    paidCount: used?.paid ?? 0,
    price: price === null ? null : Math.max(price, collection.price ?? 0),
  };
}

function randomChoices({ variables }: Collection): JsonObject {
  return Object.fromEntries(
    variables.flatMap(({ name, options }) =>
      options.length > 0 ? [[name, options[randomInt(options.length)] ?? null]] : [],
    ),
  );
}

export async function generateSamples(ctx: Context, input: CollectionSamplesGenerateInput) {
  const { tenantId, userId } = requireMember(ctx);
  const { count } = parseInput(z.object({ count: integerFrom(1, 10) }), input);
  const overrides = readChoices('overrides', input.overrides);

  const payment = input.usdcPayment && (await verifyUsdcPayment(ctx, input.usdcPayment));

  return transaction(ctx, async (tx) => {
    const collection = await requireCollection(tx, input.collectionId);
    const ids = await idempotent(
      tx,
      { operation: 'collectionSamplesGenerate', input },
      async () => {
        await requireIntact(tx, collection);
        // One request at a time counts the allowance and uses it.
        await lockName(tx, `samples ${tenantId}`);
        const { freeLeft, price } = await allowanceOf(tx, collection);
        if (payment) {
          const cost = Math.max(count - freeLeft, 0) * (price ?? 0);
          if (payment.credits < cost)
            throw new UserError(
              'TRANSFER_INVALID',
              `The transfer buys ${payment.credits} credits, and the samples cost ${cost}.`,
            );
          await recordUsdcPayment(tx, payment);
        }
        const made: string[] = [];
        while (made.length < count) {
          const { traits, variables } = choose(
            collection,
            { ...randomChoices(collection), ...overrides },
            'overrides',
          );
          const isFree = made.length < freeLeft;
          const job = await submitForOutput(tx, {
            ...submissionFor(tx, collection, variables),
            ...(isFree && { charge: () => 0 }),
          });
          const purpose = isFree ? 'FREE_SAMPLE' : 'PAID_SAMPLE';
          made.push(
            (
              await insertOutput(tx, {
                ...job,
                tenantId,
                userId,
                traits,
                purpose,
                collectionId: collection.id,
                inputMetadata: overrides,
              })
            ).id,
          );
        }
        return made;
      },
    );
    return {
      collection,
      outputs: await tx.db.find(Output, { where: { id: In(ids) }, order: { id: 'ASC' } }),
    };
  });
}
