import { EventEmitter } from 'node:events';
import { parseCronItems, run, type TaskList, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { platformSettings } from '../config.js';
import { systemContext, type Caller, type Platform } from '../context.js';
import { mailDelivery } from '../mail/mail.js';
import { repeat } from '../repeat.js';
import { fileRemoval } from '../storage/remove-files.js';
import { fileSweep } from '../storage/sweep.js';
import { addDatabaseGauges } from '../telemetry/metrics.js';
import { traced } from '../telemetry/tracing.js';
import { freeDeadWorkers, HEARTBEAT_MS } from './free-dead-workers.js';
import { queueLogger } from './queue-logger.js';
import type { Task } from './tasks.js';
import { watchForUnrecordedTasks } from './unrecorded-tasks.js';

/** Runs every subgraph's tasks, schedules and loops. Gives the function that drains them. */
export async function startWorker(platform: Platform, pool: pg.Pool): Promise<() => Promise<void>> {
  const { log, subgraphs } = platform;
  const settings = platformSettings(platform);
  const tasks = [
    mailDelivery,
    fileSweep,
    fileRemoval,
    ...subgraphs.flatMap((subgraph) => subgraph.tasks ?? []),
  ];
  const ctx = systemContext(platform);
  const stopping = new AbortController();
  const stopped = new AbortController();

  let poolId = '';
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:create', ({ workerPool }) => (poolId = workerPool.id));
  const freeUnrecordedTasks = watchForUnrecordedTasks(ctx, events);

  const runner = await run({
    pgPool: pool,
    events,
    logger: queueLogger(log),
    noHandleSignals: true,
    concurrency: settings.ATELIER_WORKER_CONCURRENCY,
    gracefulShutdownAbortTimeout: settings.ATELIER_DRAIN_SECONDS * 1000,
    pollInterval: 1000,
    taskList: toTaskList(platform, tasks),
    parsedCronItems: parseCronItems(
      tasks.flatMap(({ name, schedule }) =>
        schedule ? { task: name, match: schedule, options: { maxAttempts: 3 } } : [],
      ),
    ),
  });

  addDatabaseGauges(platform);
  const heartbeat = repeat(
    { name: 'the queue heartbeat', everyMs: HEARTBEAT_MS, until: stopped.signal, log },
    async () => {
      await freeDeadWorkers(ctx, poolId);
      await freeUnrecordedTasks(poolId);
    },
  );
  const loops = subgraphs
    .flatMap((subgraph) => subgraph.background ?? [])
    .map((loop) => loop(ctx, stopping.signal));

  return async () => {
    stopping.abort();
    await Promise.all([runner.stop(), ...loops]);
    // Last, or another worker would take the tasks that this one is still finishing.
    stopped.abort();
    await heartbeat;
  };
}

export function toTaskList(platform: Platform, tasks: readonly Task[]): TaskList {
  const list: TaskList = {};
  for (const task of tasks) {
    list[task.name] = (stored, { job, abortSignal }) => {
      const { payload, ...cause } = stored as Partial<Caller> & { payload?: unknown };
      const { attempts: attempt, max_attempts: maxAttempts } = job;
      const run = { signal: abortSignal, attempt, isLastAttempt: attempt >= maxAttempts };
      return traced(systemContext(platform, cause), `task ${task.name}`, { attempt }, (ctx) =>
        task.run(ctx, payload, run),
      );
    };
  }
  return list;
}
