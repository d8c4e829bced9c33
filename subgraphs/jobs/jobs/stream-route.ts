import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { accessTopic } from '../../../platform/access/authenticator.js';
import type { Context } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { Doorbell } from '../../../platform/doorbell.js';
import { pathParameter, type Route } from '../../../platform/http/route.js';
import { hasEnded } from './job-status.js';
import { Job } from './job.entity.js';
import { jobById } from './job.loaders.js';
import { jobTopic } from './lifecycle.js';

const HEARTBEAT_MS = 15_000;
/** A stream cannot check its credentials again, so the client reconnects this often at least. */
const LONGEST_STREAM_MS = 900_000;

function frame(event: string, data: unknown, id?: number): string {
  return `event: ${event}\n${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(data)}\n\n`;
}

/** An event's id is the number of history entries sent so far. */
async function* eventsOf(
  ctx: Context,
  id: string,
  lastEventId: number,
  over: AbortSignal,
): AsyncGenerator<string> {
  const doorbell = new Doorbell();
  const stopListening = ctx.pubsub.listen(jobTopic(id), doorbell.ring);
  let sent = lastEventId;
  let lastUpdate = '';
  try {
    for (let job; !over.aborted && (job = await jobById(ctx, id));) {
      const { history, status, progress, attempt, failure } = job;
      if (sent === 0) yield frame('history_init', history, (sent = history.length));
      while (sent < history.length) yield frame('job_history', history[sent], ++sent);

      const update = frame('job_update', { id, status, progress, attempt, failure });
      yield update === lastUpdate ? ': heartbeat\n\n' : update;
      lastUpdate = update;
      if (hasEnded(job)) return;
      await doorbell.wait(HEARTBEAT_MS, over);
    }
  } finally {
    stopListening();
  }
}

/** Aborts when the client leaves, or when its access expires or changes. */
function untilAccessEnds({ principal, pubsub, clock }: Context, reply: FastifyReply): AbortSignal {
  const over = new AbortController();
  const member = principal.kind === 'member' ? principal : undefined;
  const msLeft = (member?.expiresAt ?? Infinity) - clock.now().getTime();
  const expiry = setTimeout(() => over.abort(), Math.min(msLeft, LONGEST_STREAM_MS));
  const listeners = (member ? [member.userId, member.tenantId] : []).map((id) =>
    pubsub.listen(accessTopic(id), (changed) => changed && over.abort()),
  );
  reply.raw.once('close', () => {
    over.abort();
    clearTimeout(expiry);
    for (const stopListening of listeners) stopListening();
  });
  return over.signal;
}

export const jobStreamRoute: Route = {
  method: 'GET',
  path: '/api/jobs/:id/stream',
  access: { role: 'MEMBER', scopes: ['tenant:read'], rateLimit: 'subscriptionsPerMinute' },
  async handle(ctx, request, reply) {
    const over = untilAccessEnds(ctx, reply);
    const { id, history } = await requireScoped(ctx, Job, pathParameter(request, 'id'));
    const given = Number(request.headers['last-event-id']);
    const lastEventId = Number.isInteger(given) && given > 0 && given <= history.length ? given : 0;
    return reply
      .type('text/event-stream')
      .header('cache-control', 'no-store')
      .header('x-accel-buffering', 'no')
      .send(Readable.from(eventsOf(ctx, id, lastEventId, over), { objectMode: false }));
  },
};
