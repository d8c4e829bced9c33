import { requireMember } from '../../../platform/access/principal.js';
import type { Transaction } from '../../../platform/context.js';
import { findScoped, requireScoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { lockName } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import type { Collection } from '../collections/collection.entity.js';
import { requireHolder, type Holder } from '../custody/holder.js';
import type { Output } from '../outputs/output.entity.js';
import type { OutputCreateInput } from '../resolver-types.generated.js';
import { Deck } from './deck.entity.js';
import { insertDeck } from './decks.js';

export type Place = Pick<Output, 'deckId' | 'position'>;

export const NO_PLACE: Place = { deckId: null, position: null };

const deckLocked = () => new UserError('DECK_LOCKED', 'The deck is locked.');

/** The only way into a deck, so no route gets past its lock. A locked deck gives no place. */
export async function placeIfOpen(tx: Transaction, deckId?: string | null): Promise<Place> {
  if (!deckId) return NO_PLACE;
  const [place] = await query<Place>(
    tx,
    sql`UPDATE content.decks SET last_position = last_position + 1 WHERE id = ${deckId} AND locked_at IS NULL
        RETURNING id AS deck_id, last_position AS position`,
  );
  return place ?? NO_PLACE;
}

export async function placeInOwnDeck(tx: Transaction, deckId: string): Promise<Place> {
  requireHolder(tx, await requireScoped(tx, Deck, deckId, { field: 'deckId' }));
  const place = await placeIfOpen(tx, deckId);
  if (!place.deckId) throw deckLocked();
  return place;
}

export async function requireUnlocked(tx: Transaction, deckId: string | null): Promise<void> {
  if (deckId && (await findScoped(tx, Deck, deckId, { lock: true }))?.lockedAt) throw deckLocked();
}

/** In the deck that was named, or else in the holder's private deck for the collection. */
export async function choosePlace(
  tx: Transaction,
  holder: Holder,
  collection: Collection | null,
  { deckId, useDefaultDeck }: Pick<OutputCreateInput, 'deckId' | 'useDefaultDeck'>,
): Promise<Place> {
  if (deckId != null) return placeInOwnDeck(tx, deckId);
  if (!collection || useDefaultDeck === false) return NO_PLACE;

  const { tenantId } = requireMember(tx);
  const { userId, heldFor } = holder;
  // Of simultaneous first outputs, one makes the deck and the others find it.
  await lockName(tx, `default deck ${tenantId} ${collection.id} ${userId ?? heldFor}`);
  const [open] = await query<Deck>(
    tx,
    sql`SELECT id FROM content.decks
        WHERE tenant_id = ${tenantId} AND collection_id = ${collection.id} AND (user_id = ${userId} OR held_for = ${heldFor})
          AND locked_at IS NULL AND archived_at IS NULL AND published_at IS NULL
        ORDER BY id LIMIT 1 FOR NO KEY UPDATE`,
  );
  const deck =
    open ??
    (await insertDeck(tx, {
      tenantId,
      ...holder,
      collectionId: collection.id,
      name: collection.title,
    }));
  return placeIfOpen(tx, deck.id);
}
