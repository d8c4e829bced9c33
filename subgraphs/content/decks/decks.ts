import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { optionalText, parseInput, requiredText } from '../../../platform/input.js';
import { requireCollection } from '../collections/collection.loaders.js';
import { holderFor, requireHolder, type Holder } from '../custody/holder.js';
import { deckPublished } from '../events.js';
import { outputById } from '../outputs/output.loaders.js';
import type {
  DeckArchiveInput,
  DeckCreateInput,
  DeckPublishInput,
  DeckUpdateInput,
} from '../resolver-types.generated.js';
import { Deck } from './deck.entity.js';

const description = optionalText().optional();

export function insertDeck(
  tx: Context,
  values: Holder & Pick<Deck, 'tenantId' | 'collectionId' | 'name'> & Partial<Deck>,
): Promise<Deck> {
  return insertRow(tx, Deck, {
    description: '',
    coverOutputId: null,
    lastPosition: 0,
    publishedAt: null,
    lockedAt: null,
    archivedAt: null,
    ...values,
  });
}

export async function createDeck(ctx: Context, input: DeckCreateInput): Promise<Deck> {
  const { tenantId } = requireMember(ctx);
  const given = parseInput(z.object({ name: requiredText(), description }), input);
  const collectionId =
    input.collectionId == null ? null : (await requireCollection(ctx, input.collectionId)).id;
  return insertDeck(ctx, {
    tenantId,
    collectionId,
    ...holderFor(ctx, input.socialIdentity),
    ...given,
  });
}

function changeDeck(
  ctx: Context,
  id: string,
  changeOf: (deck: Deck, tx: Transaction) => Partial<Deck> | Promise<Partial<Deck>>,
): Promise<Deck> {
  return transaction(ctx, async (tx) => {
    const deck = await requireScoped(tx, Deck, id, { lock: true });
    requireHolder(tx, deck);
    return updateRow(tx, Deck, deck, await changeOf(deck, tx));
  });
}

export function updateDeck(ctx: Context, input: DeckUpdateInput): Promise<Deck> {
  const given = parseInput(z.object({ name: requiredText().optional(), description }), input);
  const { id, coverOutputId } = input;
  return changeDeck(ctx, id, async (_, tx) => {
    if (coverOutputId != null && (await outputById(tx, coverOutputId))?.deckId !== id)
      throw notFound('output in this deck', 'coverOutputId');
    return { ...given, coverOutputId };
  });
}

export function publishDeck(ctx: Context, { id, isPublished }: DeckPublishInput): Promise<Deck> {
  return changeDeck(ctx, id, async ({ tenantId, publishedAt }, tx) => {
    if (isPublished && !publishedAt) await publish(tx, deckPublished, tenantId, { deckId: id });
    return { publishedAt: isPublished ? (publishedAt ?? tx.clock.now()) : null };
  });
}

export function lockDeck(ctx: Context, id: string): Promise<Deck> {
  return changeDeck(ctx, id, ({ lockedAt }) => ({ lockedAt: lockedAt ?? ctx.clock.now() }));
}

export function archiveDeck(ctx: Context, { id, isArchived }: DeckArchiveInput): Promise<Deck> {
  return changeDeck(ctx, id, ({ archivedAt }) => ({
    archivedAt: isArchived ? (archivedAt ?? ctx.clock.now()) : null,
  }));
}
