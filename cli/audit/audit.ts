import type { Context } from '../../platform/context.js';
import { requireMigrated } from '../../platform/database/migrate.js';
import { query, sql } from '../../platform/database/sql.js';
import { OperatorError } from '../../platform/errors.js';
import type { Environment } from '../../platform/settings.js';
import type { StoredFile } from '../../platform/storage/storage.js';
import { withAtelier } from '../assembly.js';
import { print } from '../options.js';
import { CHECKS } from './checks.js';

export interface Finding {
  rule: string;
  /** The rows that break it. */
  ids: string[];
}

const FILES_AT_ONCE = 50;
const NO_ID = '00000000-0000-0000-0000-000000000000';

type OutputFile = { id: string; file: StoredFile };

async function outputsWithoutTheirFile(ctx: Context): Promise<string[]> {
  const withFile = sql`SELECT id, file FROM content.outputs WHERE file IS NOT NULL`;
  const missing: string[] = [];
  for (let after: string | undefined = NO_ID; after;) {
    const page: OutputFile[] = await query(
      ctx,
      sql`${withFile} AND id > ${after} ORDER BY id LIMIT ${FILES_AT_ONCE}`,
    );
    await Promise.all(
      page.map(async ({ id, file }) => {
        if ((await ctx.storage.size(file.key)) !== file.bytes) missing.push(id);
      }),
    );
    after = page.at(-1)?.id;
  }
  // One that its owner deleted meanwhile is no breach.
  return (await query<OutputFile>(ctx, sql`${withFile} AND id = ANY(${missing})`)).map(
    ({ id }) => id,
  );
}

/** Each check is one statement, and so sees one moment: it is safe while Atelier is running. */
export async function* audit(ctx: Context): AsyncGenerator<Finding> {
  for (const { rule, breaches } of CHECKS) {
    yield { rule, ids: (await query<{ id: string }>(ctx, breaches)).map(({ id }) => id) };
  }
  yield { rule: 'a completed output has its file', ids: await outputsWithoutTheirFile(ctx) };
}

const IDS_SHOWN = 10;

export function printAudit(environment: Environment): Promise<void> {
  return withAtelier(
    environment,
    async (ctx) => {
      await requireMigrated(ctx);
      let breaches = 0;
      for await (const { rule, ids } of audit(ctx)) {
        print(ids.length === 0 ? `ok      ${rule}` : `BREACH  ${rule}: ${ids.length} found`);
        for (const id of ids.slice(0, IDS_SHOWN)) print(`          ${id}`);
        breaches += ids.length;
      }
      if (breaches > 0) throw new OperatorError(`Breaches of the promise: ${breaches}.`);
    },
    { isReadOnly: true },
  );
}
