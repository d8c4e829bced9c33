import { readFile } from 'node:fs/promises';
import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import { pathParameter, type Route } from '../../../platform/http/route.js';
import { newId } from '../../../platform/ids.js';
import { packagePath } from '../../../platform/package-root.js';
import { foldForSearch } from '../../../platform/search.js';

const BUILT_IN_STYLES = [
  ['cinematic', 'Cinematic', 'Teal shadows and warm highlights.'],
  ['noir', 'Noir', 'Hard black and white, with film grain.'],
  ['vintage', 'Vintage', 'A faded print from an old album.'],
  ['dream', 'Dream', 'Soft light that blooms.'],
  ['duotone', 'Duotone', 'A poster in indigo and peach.'],
  ['sketch', 'Sketch', 'Pencil lines on warm paper.'],
  ['comic', 'Comic', 'Flat colours inside ink outlines.'],
  ['pixel', 'Pixel', 'Big pixels from a small palette.'],
] as const;

/** Adds those that are missing, and leaves alone any that the operator has changed. */
export async function seedBuiltInStyles(tx: Transaction): Promise<void> {
  for (const [position, [filter, title, description]] of BUILT_IN_STYLES.entries()) {
    await query(
      tx,
      sql`INSERT INTO content.styles
            (id, key, title, description, search_text, is_enabled, workflow, parameters, position, created_at)
          VALUES (${newId()}, ${filter}, ${title}, ${description}, ${foldForSearch(title, description)}, true, 'image-style', ${{ filter }},
                  ${position}, ${tx.clock.now()})
          ON CONFLICT (key) DO NOTHING`,
    );
  }
}

/** The build draws these, by running each filter on a sample picture. */
export const stylePreviewRoute: Route = {
  method: 'GET',
  path: '/api/style-previews/:key',
  access: 'own',
  async handle(_, request, reply) {
    const [key] =
      BUILT_IN_STYLES.find(([filter]) => filter === pathParameter(request, 'key')) ?? [];
    if (!key) throw notFound('preview');
    return reply
      .type('image/webp')
      .header('cache-control', 'public, max-age=86400')
      .send(await readFile(packagePath('dist/previews', `${key}.webp`)));
  },
};
