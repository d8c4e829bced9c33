import type { SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { UserError } from '../errors.js';
import { isId } from '../ids.js';
import { isStorableText } from '../input.js';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

/** What a resolver returns for any `…Connection`. */
export interface Page<Node> {
  nodes: Node[];
  edges(): { cursor: string; node: Node }[];
  pageInfo(): {
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    startCursor: string | null;
    endCursor: string | null;
  };
  /** Runs only when `totalCount` is selected. */
  count(): Promise<number>;
}

export interface Order<Node> {
  /** A non-null column to sort by before the id. */
  by?: keyof Node & string;
  direction?: 'ASC' | 'DESC';
}

/** One page of `rows`, newest first unless ordered otherwise. Cursors are keysets, not offsets. */
export async function paginate<Node extends { id: string }>(
  rows: SelectQueryBuilder<Node>,
  { first, after }: PageArguments,
  { by, direction = 'DESC' }: Order<Node> = {},
): Promise<Page<Node>> {
  const size = pageSize(first);
  const keys: (keyof Node & string)[] = by ? [by, 'id'] : ['id'];
  const columns = keys.map((key) => `${rows.alias}.${key}`);

  const page = rows.clone().limit(size + 1);
  for (const column of columns) page.addOrderBy(column, direction);
  if (after != null) {
    const type = by && rows.expressionMap.mainAlias?.metadata.findColumnWithPropertyName(by)?.type;
    const cursor = decodeCursor(after, by && String(type));
    const comparison = direction === 'ASC' ? '>' : '<';
    page.andWhere(`(${columns.join(', ')}) ${comparison} (:...cursor)`, { cursor });
  }

  const found = await page.getMany();
  return toPage(
    found,
    { first, after },
    (node) => keys.map((key) => node[key]),
    () => {
      return rows.getCount();
    },
  );
}

/** Builds a page from up to one row more than was asked for. */
export function toPage<Node>(
  found: Node[],
  { first, after }: PageArguments,
  keysetOf: (node: Node) => unknown[],
  count: () => Promise<number>,
): Page<Node> {
  const nodes = found.slice(0, pageSize(first));
  // Cursors are made only if they are selected.
  const cursorOf = (node?: Node) => (node ? encodeCursor(keysetOf(node)) : null);
  const edges = () => nodes.map((node) => ({ node, cursor: encodeCursor(keysetOf(node)) }));
  const pageInfo = () => ({
    hasNextPage: found.length > nodes.length,
    hasPreviousPage: after != null,
    startCursor: cursorOf(nodes.at(0)),
    endCursor: cursorOf(nodes.at(-1)),
  });
  return { nodes, edges, pageInfo, count };
}

export function encodeCursor(keyset: unknown[]): string {
  return Buffer.from(JSON.stringify(keyset)).toString('base64url');
}

export function pageSize(first: PageArguments['first']): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= MAX_PAGE_SIZE) return size;
  throw new UserError('INVALID_INPUT', `first must be from 0 to ${MAX_PAGE_SIZE}.`);
}

const afterYearZero = (text: string) => !text.startsWith('0000');
const SORT_VALUES: Record<string, z.ZodType> = {
  integer: z.int32(),
  bigint: z.int(),
  text: z.string().refine(isStorableText),
  date: z.iso.date().refine(afterYearZero),
  timestamptz: z.iso.datetime().refine(afterYearZero),
};

/** The keyset in a cursor: the value of the sort column, if there is one, and the id. */
export function decodeCursor(cursor: string, sortColumnType?: string): unknown[] {
  const id = z.string().refine(isId);
  const sortValue = sortColumnType === undefined ? undefined : SORT_VALUES[sortColumnType];
  return parseCursor<unknown[]>(cursor, sortValue ? z.tuple([sortValue, id]) : z.tuple([id]));
}

export function parseCursor<Keyset>(cursor: string, keyset: z.ZodType<Keyset>): Keyset {
  try {
    return keyset.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new UserError('INVALID_INPUT', 'after is not a cursor of this list.');
  }
}
