import { stripVTControlCharacters } from 'node:util';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { repeat } from '../../../platform/repeat.js';
import { hasEnded } from '../jobs/job-status.js';
import type { Job } from '../jobs/job.entity.js';
import type { LogLine } from './log-line.entity.js';

export type MonitoredTier = 'progress' | 'failures';

/** A job's own text must not steer the operator's terminal. */
const printable = (text: string) => stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' ');

function progressReader(ctx: Context): () => Promise<string[]> {
  let shown = new Map<string, string>();
  return async () => {
    const jobs = await query<Job>(
      ctx,
      sql`SELECT * FROM jobs.jobs
          WHERE id = ANY(${[...shown.keys()]}::uuid[] || ARRAY(SELECT job_id FROM jobs.steps WHERE lease_expires_at IS NOT NULL))
          ORDER BY id`,
    );
    const lineOf = (job: Job) =>
      `${job.id} ${job.workflowName} ${String(job.progress).padStart(3)}% ${job.status.toLowerCase()}`;
    const changed = jobs.filter((job) => shown.get(job.id) !== lineOf(job)).map(lineOf);
    shown = new Map(jobs.filter((job) => !hasEnded(job)).map((job) => [job.id, lineOf(job)]));
    return changed;
  };
}

/** Jobs commit their lines out of turn, so each read goes back this many lines. */
const OVERLAP = 2000;

function failureReader(ctx: Context): () => Promise<string[]> {
  let seen: Set<number> | undefined;
  return async () => {
    const newest = await query<{ sequence: number }>(
      ctx,
      sql`SELECT sequence FROM jobs.log_lines ORDER BY sequence DESC LIMIT ${OVERLAP}`,
    );
    const sequences = newest.map(({ sequence }) => sequence);
    const fresh = sequences.filter((sequence) => seen && !seen.has(sequence));
    seen = new Set(sequences);
    const lines = await query<LogLine>(
      ctx,
      sql`SELECT * FROM jobs.log_lines WHERE sequence = ANY(${fresh}) ORDER BY sequence`,
    );
    return lines.map(({ jobId, stepName, text }) => `${jobId} ${stepName} ! ${printable(text)}`);
  };
}

/** Prints every tenant's progress or failure lines as they come, until the signal aborts. */
export async function monitor(
  ctx: Context,
  tiers: readonly MonitoredTier[],
  print: (line: string) => void,
  until: AbortSignal,
): Promise<void> {
  const readers = tiers.map((tier) => (tier === 'progress' ? progressReader : failureReader)(ctx));
  const printNews = async () => {
    for (const read of readers) (await read()).forEach((line) => print(line));
  };
  await printNews();
  print(`Following ${tiers.join(' and ')}. Ctrl-C stops it.`);
  await repeat({ name: 'the monitor', everyMs: 300, until, log: ctx.log }, printNews);
}
