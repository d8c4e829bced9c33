import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { parseInput } from '../../../platform/input.js';
import { mapStrings } from '../../../platform/json.js';
import { onTask } from '../../../platform/queue/tasks.js';
import { atMost, unlessAborted } from '../../../platform/repeat.js';
import { logExportOf } from '../../../platform/telemetry/log-export.js';
import { traced } from '../../../platform/telemetry/tracing.js';
import type { Connector } from '../connectors/connector.js';
import { classify, Interrupted, StepFailure } from '../connectors/failures.js';
import { connectorNamed } from '../connectors/registry.js';
import { hasEnded } from '../jobs/job-status.js';
import type { Job } from '../jobs/job.entity.js';
import type { Claim } from '../workers/claim.js';
import { completeStep, failStep, handBackStep } from './end-step.js';
import { HEARTBEAT_MS, renewLease } from './leases.js';
import { admitInput } from './plan-steps.js';
import { filesFor, inputFor } from './step-input.js';
import { cancelAtProviderLater, cancelAtProviderTask, readSteps } from './step-queue.js';
import { StepTry } from './step-try.js';
import type { Step, StepResult } from './step.entity.js';

/** How long a connector has to clean up after an abort, before its step ends without it. */
const CLEAN_UP_MS = 8000;

/** One try at a claimed step. If this throws or the process dies, the reconciler offers it again. */
export async function runStep(
  ctx: Context,
  { job, step }: Claim,
  stop: AbortController,
): Promise<void> {
  const connector = connectorNamed(ctx, step.connector);
  const seconds = Math.min(step.timeoutSeconds ?? Infinity, connector.timeoutSeconds);
  const deadline = setTimeout(
    () =>
      stop.abort(
        new StepFailure(
          'TIMEOUT',
          'STEP_TIMED_OUT',
          `The step did not finish within ${seconds} s.`,
        ),
      ),
    seconds * 1000,
  );
  const heartbeat = setInterval(() => {
    renewLease(ctx, step).then(
      (isOurs) => isOurs || stop.abort(new Interrupted('stopped')),
      (err: unknown) => ctx.log.warn({ err, jobId: job.id }, 'a heartbeat failed'),
    );
  }, HEARTBEAT_MS);

  try {
    const run = new StepTry(ctx, job, step, stop.signal, await logExportOf(ctx));
    const working = work(ctx, { job, step }, connector, run);
    const outcome = await unlessAborted(stop.signal, working).catch(async (error: unknown) => {
      await atMost(
        CLEAN_UP_MS,
        working.catch(() => undefined),
      );
      return error instanceof Interrupted ? error : explain(ctx, job, run, error);
    });
    await run.logs.close();
    await settle(ctx, step, run, outcome);
  } finally {
    clearTimeout(deadline);
    clearInterval(heartbeat);
  }
}

async function work(
  ctx: Context,
  { job, step }: Claim,
  connector: Connector,
  run: StepTry,
): Promise<StepResult> {
  const earlier =
    step.needs.length > 0
      ? (await readSteps(ctx, job)).filter(({ name }) => step.needs.includes(name))
      : [];
  run.files = filesFor(job, earlier);
  const input = parseInput(connector.input, inputFor(job, step, earlier));
  await admitInput(ctx, job.tenantId, connector, input, run.files);

  const { text, data = null } =
    (await traced(ctx, `connector ${connector.name}`, {}, () => connector.run(run, input))) ?? {};
  const clean = (value: string) => run.redactor.known(value);
  return run.results.finish({ text: text && clean(text), data: mapStrings(data, clean) });
}

function explain(ctx: Context, job: Job, run: StepTry, error: unknown): StepFailure {
  const known = classify(error);
  if (known.failure.reason === 'INTERNAL_ERROR')
    ctx.log.error({ err: error, jobId: job.id }, 'a connector failed');
  known.failure.message = run.redactor.text(known.failure.message);
  return known;
}

async function settle(
  ctx: Context,
  step: Step,
  run: StepTry,
  outcome: StepResult | StepFailure | Interrupted,
): Promise<void> {
  if (outcome instanceof Interrupted) await handBackStep(ctx, step, run.evidence);
  else if (outcome instanceof StepFailure) await failStep(ctx, step, outcome, run.evidence);
  else if (await completeStep(ctx, step, outcome, run.evidence)) return;
  await run.results.discard();

  // The job may have ended while the work was still on its way, too early to be cancelled.
  if (outcome instanceof Interrupted && step.providerWork) {
    await transaction(ctx, async (tx) => {
      const [now] = await query<Step>(tx, sql`SELECT * FROM jobs.steps WHERE id = ${step.id}`);
      const isWanted = now && !hasEnded(now) && now.providerWork?.id === step.providerWork?.id;
      if (!isWanted) await cancelAtProviderLater(tx, step);
    });
  }
}

export const cancelAtProvider = onTask(cancelAtProviderTask, async (ctx, { connector, work }) => {
  await connectorNamed(ctx, connector).cancel?.(work);
});
