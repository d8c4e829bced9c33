import pRetry from 'p-retry';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { newId } from '../../../platform/ids.js';
import type { Job } from '../jobs/job.entity.js';
import { announceJob, lockJob } from '../jobs/lifecycle.js';
import type { Step } from '../steps/step.entity.js';
import type { LogLine } from './log-line.entity.js';

const MAX_LINES = 1000;
const OUTAGE_MS = 300_000;

/** Keeps a try's failure lines with its job, in batches, retrying while the database is away. */
export class FailureLog {
  #unsent: Pick<LogLine, 'id' | 'text' | 'createdAt'>[] = [];
  #count = 0;
  #sending?: Promise<void>;

  constructor(
    private readonly ctx: Context,
    private readonly job: Job,
    private readonly step: Step,
  ) {}

  add(text: string): void {
    if (++this.#count > MAX_LINES) return;
    this.#unsent.push({ id: newId(), text, createdAt: this.ctx.clock.now() });
    this.#sending ??= this.#send();
  }

  async flush(): Promise<void> {
    await this.#sending;
  }

  async #send(): Promise<void> {
    while (this.#unsent.length > 0) {
      const lines = JSON.stringify(this.#unsent.splice(0));
      await pRetry(() => this.#insert(lines), {
        forever: true,
        maxRetryTime: OUTAGE_MS,
        maxTimeout: 5000,
        unref: true,
      }).catch((err: unknown) =>
        this.ctx.log.warn({ err, jobId: this.job.id }, 'log lines were lost'),
      );
    }
    this.#sending = undefined;
  }

  /** Each line has its id from the start, so a batch that is sent twice is stored once. */
  #insert(lines: string): Promise<void> {
    const { id, tenantId, attempt } = this.job;
    return transaction(this.ctx, async (tx) => {
      if (!(await lockJob(tx, id))) return;
      await query(
        tx,
        sql`INSERT INTO jobs.log_lines (id, tenant_id, job_id, step_name, attempt, text, created_at)
            SELECT id, ${tenantId}, ${id}, ${this.step.name}, ${attempt}, text, "createdAt"
            FROM jsonb_to_recordset(${lines}) AS line (id uuid, text text, "createdAt" timestamptz)
            ORDER BY id
            LIMIT (SELECT ${MAX_LINES} - count(*) FROM jobs.log_lines WHERE tenant_id = ${tenantId} AND job_id = ${id})
            ON CONFLICT (id) DO NOTHING`,
      );
      announceJob(tx, id);
    });
  }
}
