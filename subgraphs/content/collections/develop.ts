import { buffer } from 'node:stream/consumers';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { invalidInput, toStorableText } from '../../../platform/input.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { requireHolder } from '../custody/holder.js';
import { placeIfOpen, requireUnlocked } from '../decks/places.js';
import { Output } from '../outputs/output.entity.js';
import { statusOf } from '../outputs/output.resolvers.js';
import { insertOutput, submitForOutput } from '../outputs/outputs.js';
import type { OutputDevelopInput } from '../resolver-types.generated.js';
import { requireCollection } from './collection.loaders.js';
import { readChoices, requireWithinEditions, submissionFor } from './generate.js';
import { choose, requireIntact, SOURCE_VARIABLE } from './recipe.js';

const MAX_TEXT_BYTES = 100_000;

function kindOf({ mimeType }: StoredFile): string {
  return mimeType.slice(0, mimeType.indexOf('/')).toUpperCase();
}

export async function developOutput(ctx: Context, input: OutputDevelopInput): Promise<Output> {
  const { tenantId } = requireMember(ctx);
  const given = readChoices('variables', input.variables);
  // Storage may be over the network, so text is read before the transaction opens.
  const { file } = await requireScoped(ctx, Output, input.id);
  const isText = file && kindOf(file) === 'TEXT';
  if (isText && file.bytes > MAX_TEXT_BYTES) throw invalidInput(['id'], 'is text of over 100 kB');
  const text = isText
    ? toStorableText((await buffer(await ctx.storage.read(file.key))).toString())
    : undefined;

  return transaction(ctx, async (tx) => {
    const id = await idempotent(tx, { operation: 'outputDevelop', input }, async () => {
      const source = await requireScoped(tx, Output, input.id);
      requireHolder(tx, source);
      const collection = await requireCollection(tx, input.collectionId);
      if (!file || statusOf(source) !== 'COMPLETED')
        throw new UserError('OUTPUT_NOT_COMPLETED', 'Only a completed output can be developed.');
      if (collection.inputType !== kindOf(file)) {
        throw new UserError(
          'INPUT_TYPE_MISMATCH',
          `The collection does not develop outputs of the type ${file.mimeType}.`,
          { field: ['input', 'collectionId'] },
        );
      }
      await requireIntact(tx, collection);
      const { traits, variables } = choose(collection, given);
      const job = await submitForOutput(
        tx,
        submissionFor(tx, collection, { ...variables, [SOURCE_VARIABLE]: text ?? source.id }),
      );

      await requireUnlocked(tx, source.deckId);
      const { userId, heldFor } = source;
      const output = await insertOutput(tx, {
        ...job,
        ...(await placeIfOpen(tx, source.deckId)),
        tenantId,
        userId,
        heldFor,
        traits,
        purpose: 'EDITION',
        collectionId: collection.id,
        sourceOutputId: source.id,
        inputMetadata: given,
        source: input.source ?? 'DIRECT_API',
      });
      await requireWithinEditions(tx, tenantId, collection);
      return output.id;
    });
    return requireScoped(tx, Output, id);
  });
}
