import { isId } from '../ids.js';

/** Fetches the rows of the well-formed ids, and gives each id its own in the order fetched. */
export async function groupRows<Found>(
  ids: readonly string[],
  fetch: (ids: string[]) => Promise<Found[]>,
  idOf: (row: Found) => string | null,
  isWellFormed = isId,
): Promise<Found[][]> {
  const groups = new Map<string | null, Found[]>();
  const wanted = [];
  for (const id of ids) {
    if (groups.has(id)) continue;
    groups.set(id, []);
    if (isWellFormed(id)) wanted.push(id);
  }
  for (const row of wanted.length > 0 ? await fetch(wanted) : []) groups.get(idOf(row))?.push(row);
  return ids.map((id) => groups.get(id) ?? []);
}
