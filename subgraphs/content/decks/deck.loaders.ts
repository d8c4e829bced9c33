import { rowLoader, scopedLoader } from '../../../platform/database/loaders.js';
import { nestedPages } from '../../../platform/database/nested-pages.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import type { Output } from '../outputs/output.entity.js';
import { Deck } from './deck.entity.js';

export const deckById = scopedLoader(Deck);

// The loaders below are not scoped: whoever holds a deck has been found entitled to its outputs.

const shownIn = (deckId: Sql) =>
  sql`SELECT * FROM content.outputs
      WHERE tenant_id = (SELECT tenant_id FROM content.decks WHERE id = ${deckId}) AND deck_id = ${deckId} AND hidden_at IS NULL`;
const completedIn = (deckId: Sql) => sql`${shownIn(deckId)} AND status = 'COMPLETED'`;
const by = { column: sql`position`, key: 'position' } as const;

export const outputsOfDeck = nestedPages<Output>({ by, rowsOf: shownIn });
export const completedOutputsOfDeck = nestedPages<Output>({
  by,
  rowsOf: completedIn,
});

export const coverOfDeck = rowLoader(
  (ctx, ids) =>
    query<Output>(
      ctx,
      sql`SELECT cover.* FROM content.decks AS deck, LATERAL (
          (${completedIn(sql`deck.id`)} AND id = deck.cover_output_id)
          UNION ALL (${completedIn(sql`deck.id`)} ORDER BY position LIMIT 1) LIMIT 1
        ) AS cover WHERE deck.id = ANY(${ids})`,
    ),
  ({ deckId }) => deckId,
);

export const publishedDeckById = rowLoader(
  (ctx, ids) =>
    query<Deck>(
      ctx,
      sql`SELECT * FROM content.decks WHERE id = ANY(${ids}) AND published_at IS NOT NULL AND archived_at IS NULL`,
    ),
  ({ id }) => id,
);
