import type { SelectQueryBuilder } from 'typeorm';

/** Letters that Unicode does not split into a base and an accent. */
const UNSPLIT: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Text as it is searched: in lower case and without accents. Marks that spell other scripts stay. */
export function foldForSearch(...texts: string[]): string {
  return texts
    .join('\n')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ßæœøłđıς]/g, (letter) => UNSPLIT[letter] ?? letter)
    .normalize('NFC');
}

/** Narrows rows that have a `searchText`. No character of the search is a wildcard. */
export function matching<Entity extends { searchText: string }>(
  rows: SelectQueryBuilder<Entity>,
  search?: string | null,
): SelectQueryBuilder<Entity> {
  return search?.trim()
    ? rows.andWhere('strpos(row.searchText, :search) > 0', { search: foldForSearch(search.trim()) })
    : rows;
}
