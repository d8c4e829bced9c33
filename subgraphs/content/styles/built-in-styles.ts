import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { newId } from '../../../platform/ids.js';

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
            (id, key, title, description, workflow, variables, position, created_at)
          VALUES (${newId()}, ${filter}, ${title}, ${description}, 'image-style', ${{ filter }},
                  ${position}, ${tx.clock.now()})
          ON CONFLICT (key) DO NOTHING`,
    );
  }
}
