import fastify, { type FastifyInstance } from 'fastify';
import { z } from 'zod';
import { notFound, Refusal } from '../../platform/errors.js';
import { describeFailure } from '../../platform/http/failure.js';
import { assertStorableText, parseInput } from '../../platform/input.js';
import { isSameSecret } from '../../platform/secrets.js';
import type { Archiver } from './archiver.js';

const uploadRequest = z.object({ path: z.string().min(1).max(4096) });

/** The operator's view of a running archive. It needs no database, so it runs beside the GPU. */
export function createControlServer(
  archiver: Archiver,
  operatorKey: string,
  stopping: AbortSignal,
): FastifyInstance {
  const server = fastify({ forceCloseConnections: true });
  const answer = (data: object) => ({ data, error: null });

  server.setErrorHandler((error, _request, reply) => {
    const failure = describeFailure(error, reply);
    void reply.send({ data: null, error: failure });
  });
  server.setNotFoundHandler(() => {
    throw notFound('route');
  });
  server.addHook('onRequest', ({ headers }, _reply, done) => {
    const given = headers.authorization?.replace(/^bearer\s+/i, '') ?? headers['x-api-key'];
    if (typeof given === 'string' && isSameSecret(operatorKey, given)) done();
    else done(new Refusal('UNAUTHENTICATED', "Send the operator's key."));
  });

  server.get('/cloud-sync/status', () => answer(archiver.status()));
  for (const action of ['start', 'stop'] as const) {
    server.post(`/cloud-sync/${action}`, async () => {
      await archiver[action]();
      return answer(archiver.status());
    });
  }
  server.post('/cloud-sync/upload', async ({ body }) => {
    const request = parseInput(uploadRequest, body);
    assertStorableText(request);
    return answer(await archiver.uploadNow(request.path, stopping));
  });
  return server;
}
