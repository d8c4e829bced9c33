import type { Context } from '../../../platform/context.js';
import type { TaskRun } from '../../../platform/queue/tasks.js';
import { pause, repeat } from '../../../platform/repeat.js';
import { newFileKey, type StoredFile } from '../../../platform/storage/storage.js';
import { StepFailure, type StepRun } from '../connectors/connector.js';
import { connectorNamed } from '../connectors/registry.js';
import { completeStep, failStep, requeueStep } from './end-step.js';
import { claimStep, HEARTBEAT_MS, recordProgress, renewLease } from './leases.js';
import type { StepAddress } from './step-queue.js';
import type { Step } from './step.entity.js';

export const RESULTS_AREA = 'results';

const UNEXPECTED = { reason: 'INTERNAL_ERROR', message: 'The job failed on our side.' };

/** One attempt at a step. If it throws or the process dies, the reaper offers the step again. */
export async function runStep(ctx: Context, address: StepAddress, task: TaskRun): Promise<void> {
  const step = await claimStep(ctx, address);
  if (!step) return;

  const over = new AbortController();
  const stop = () => over.abort();
  task.signal.addEventListener('abort', stop);
  const heartbeat = keepLease(ctx, step, over);
  try {
    await work(ctx, step, over.signal);
  } finally {
    task.signal.removeEventListener('abort', stop);
    stop();
    await heartbeat;
  }
}

async function keepLease(ctx: Context, step: Step, over: AbortController): Promise<void> {
  const until = over.signal;
  await pause(HEARTBEAT_MS, until);
  await repeat({ name: 'a heartbeat', everyMs: HEARTBEAT_MS, until, log: ctx.log }, async () => {
    if (!(await renewLease(ctx, step))) over.abort();
  });
}

async function work(ctx: Context, step: Step, signal: AbortSignal): Promise<void> {
  const saved: StoredFile[] = [];
  const discardFiles = () => Promise.all(saved.map(({ key }) => ctx.storage.remove(key)));
  try {
    await connectorNamed(step.connector).run(runOf(ctx, step, signal, saved));
  } catch (err) {
    await discardFiles();
    if (signal.aborted) await requeueStep(ctx, step);
    else if (err instanceof StepFailure) await failStep(ctx, step, err.failure);
    else {
      ctx.log.error({ err, jobId: step.jobId, requestId: ctx.requestId }, 'a connector failed');
      await failStep(ctx, step, UNEXPECTED);
    }
    return;
  }
  if (!(await completeStep(ctx, step, saved))) await discardFiles();
}

function runOf(ctx: Context, step: Step, signal: AbortSignal, saved: StoredFile[]): StepRun {
  return {
    input: step.input,
    files: step.inputFiles,
    signal,
    async read({ key }) {
      if ((await ctx.storage.size(key)) !== null) return ctx.storage.read(key);
      throw new StepFailure('INPUT_MISSING', 'A file that the job needs no longer exists.');
    },
    async save(content, description) {
      const key = newFileKey(RESULTS_AREA, step.tenantId, description.mimeType);
      saved.push({ ...description, key, bytes: await ctx.storage.write(key, content) });
    },
    async report(percent) {
      signal.throwIfAborted();
      // Progress is a courtesy: failing to record it must not fail the work.
      await recordProgress(ctx, step, percent).catch((err: unknown) => {
        ctx.log.warn({ err, jobId: step.jobId }, 'progress was not recorded');
      });
    },
  };
}
