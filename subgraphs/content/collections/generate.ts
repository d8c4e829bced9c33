import { Not } from 'typeorm';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { invalidInput } from '../../../platform/input.js';
import { isRecord, type JsonObject } from '../../../platform/json.js';
import type { Submission } from '../../jobs/contract.js';
import { holderFor } from '../custody/holder.js';
import { choosePlace } from '../decks/places.js';
import { Output } from '../outputs/output.entity.js';
import { insertOutput, submitForOutput } from '../outputs/outputs.js';
import type { CollectionGenerateInput } from '../resolver-types.generated.js';
import type { Collection } from './collection.entity.js';
import { requireCollection } from './collection.loaders.js';
import { choose, requireIntact } from './recipe.js';

export function readChoices(field: string, value: unknown): JsonObject {
  if (value == null) return {};
  if (!isRecord(value)) throw invalidInput([field], 'must be an object');
  return value as JsonObject;
}

/** The job for one output of a collection. It never costs less than its workflow. */
export function submissionFor(
  ctx: Context,
  collection: Collection,
  variables: JsonObject,
): Submission {
  const { tenantId, userId } = requireMember(ctx);
  return {
    tenantId,
    userId,
    variables,
    workflow: collection.workflow,
    isPublished: collection.tenantId === null,
    charge: (price) => Math.max(price, collection.price ?? 0),
  };
}

/** Call it once the new edition's row is written: the lock then makes simultaneous ones count each other. */
export async function requireWithinEditions(
  tx: Transaction,
  tenantId: string,
  { id, editions }: Collection,
): Promise<void> {
  if (editions === null) return;
  await lockName(tx, `editions ${tenantId} ${id}`);
  const made = await tx.db.countBy(Output, {
    tenantId,
    collectionId: id,
    purpose: 'EDITION',
    status: Not('FAILED'),
  });
  if (made > editions)
    throw new UserError('EDITIONS_EXHAUSTED', `All ${editions} editions have been made.`);
}

export function generateFromCollection(
  ctx: Context,
  input: CollectionGenerateInput,
): Promise<Output> {
  const { tenantId } = requireMember(ctx);
  const holder = holderFor(ctx, input.socialIdentity);
  const given = readChoices('variables', input.variables);
  return transaction(ctx, async (tx) => {
    const id = await idempotent(tx, { operation: 'collectionGenerate', input }, async () => {
      const collection = await requireCollection(tx, input.collectionId);
      if (collection.inputType)
        throw invalidInput(['collectionId'], 'develops outputs: use outputDevelop');
      await requireIntact(tx, collection);
      const { traits, variables } = choose(collection, given);

      const output = await insertOutput(tx, {
        ...(await submitForOutput(tx, submissionFor(tx, collection, variables))),
        ...(await choosePlace(tx, holder, collection, input)),
        tenantId,
        ...holder,
        traits,
        collectionId: collection.id,
        purpose: 'EDITION',
        inputMetadata: given,
        source: input.source ?? 'DIRECT_API',
      });
      await requireWithinEditions(tx, tenantId, collection);
      return output.id;
    });
    return requireScoped(tx, Output, id);
  });
}
