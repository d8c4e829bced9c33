import { setMaxListeners } from 'node:events';
import { platformSettings } from '../../../platform/config.js';
import type { Context } from '../../../platform/context.js';
import { Doorbell } from '../../../platform/doorbell.js';
import { atMost } from '../../../platform/repeat.js';
import { Interrupted } from '../connectors/failures.js';
import { runStep } from '../steps/run-step.js';
import { READY_TOPIC, STOPPED_TOPIC } from '../steps/step-queue.js';
import { traceStep } from '../steps/step-telemetry.js';
import { claimSteps, type Claim } from './claim.js';
import { Presence } from './presence.js';

/** Finds the steps whose retry has come due, and any whose announcement was lost. */
const POLL_MS = 500;

/** Claims steps and runs them, until `stopping` aborts and those under way have drained. */
export async function runDispatcher(ctx: Context, stopping: AbortSignal): Promise<void> {
  const { ATELIER_WORKER_CONCURRENCY: concurrency, ATELIER_DRAIN_SECONDS: drainSeconds } =
    platformSettings(ctx);
  const running = new Map<Promise<void>, { stepId: string; stop: AbortController }>();
  const doorbell = new Doorbell();
  // Each connector's health check waits on it too.
  setMaxListeners(0, stopping);
  const presence = new Presence(ctx, doorbell.ring);
  const present = presence.keepUntil(stopping);
  const lastServed = new Map<string, string>();

  const listeners = [
    ctx.pubsub.listen(READY_TOPIC, doorbell.ring),
    ctx.pubsub.listen(STOPPED_TOPIC, (id) => {
      for (const { stepId, stop } of running.values())
        if (stepId === id) stop.abort(new Interrupted('stopped'));
    }),
  ];

  function start(claim: Claim): void {
    const stop = new AbortController();
    const done: Promise<void> = traceStep(ctx, claim, (inTrace) => runStep(inTrace, claim, stop))
      .catch((err: unknown) =>
        ctx.log.error({ err, jobId: claim.job.id }, 'a step was not settled'),
      )
      .finally(() => {
        running.delete(done);
        doorbell.ring();
      });
    running.set(done, { stepId: claim.step.id, stop });
  }

  while (!stopping.aborted) {
    const slots = concurrency - running.size;
    try {
      if (slots > 0)
        (
          await claimSteps(ctx, {
            workerId: presence.id,
            slots,
            connectors: presence.connectors,
            lastServed,
          })
        ).forEach(start);
    } catch (err) {
      ctx.log.warn({ err }, 'claiming steps failed');
    }
    await doorbell.wait(POLL_MS, stopping);
  }

  await atMost(drainSeconds * 1000, Promise.all(running.keys()));
  for (const { stop } of running.values()) stop.abort(new Interrupted('draining'));
  await Promise.all([...running.keys(), present]);
  for (const stopListening of listeners) stopListening();
}
