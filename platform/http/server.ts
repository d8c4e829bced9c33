import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import fastify, {
  LogController,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
} from 'fastify';
import { platformSettings } from '../config.js';
import { systemContext, type Platform } from '../context.js';
import { query, sql } from '../database/sql.js';
import { errorCode, OperatorError, UserError } from '../errors.js';
import { newId } from '../ids.js';
import { describeFailure } from './failure.js';

export const MAX_JSON_BYTES = 1024 * 1024;

const stopping = new WeakSet<FastifyInstance>();

interface ServerOptions {
  trustProxy?: string[];
}

/** What the gateway and the subgraphs share: request ids, `{ data, error }` failures and health. */
export function createServer(platform: Platform, options: ServerOptions = {}): FastifyInstance {
  const fail = (error: unknown, reply: FastifyReply) => {
    const failure = describeFailure(error, reply);
    void reply.type('application/json').send({ data: null, error: failure });
  };
  const loggerInstance: FastifyBaseLogger = platform.log;
  const server = fastify({
    loggerInstance,
    // Fastify's own lines include the URL, which may hold a signature or a query's variables.
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: MAX_JSON_BYTES,
    requestTimeout: 300_000,
    trustProxy: options.trustProxy,
    genReqId: requestIdOf,
    frameworkErrors: (error, _request, reply) => fail(error, reply),
  });

  server.setErrorHandler((error, _request, reply) => fail(error, reply));
  server.setNotFoundHandler(({ method }, reply) => {
    fail(new UserError('NOT_FOUND', `No route takes this ${method}.`, { status: 404 }), reply);
  });
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id).header('x-content-type-options', 'nosniff');
    if (stopping.has(server)) reply.header('connection', 'close');
    done();
  });
  server.addHook('onResponse', (request, _reply, done) => {
    if (!request.raw.complete) discardRestOfBody(request.raw);
    done();
  });

  server.get('/healthz', () => ({ data: { status: 'ok' }, error: null }));
  server.get('/readyz', async () => {
    if (stopping.has(server)) throw new UserError('NOT_READY', 'It is stopping.', { status: 503 });
    await query(systemContext(platform), sql`SELECT 1`).catch(() => {
      throw new UserError('NOT_READY', 'The database does not answer.', { status: 503 });
    });

    return { data: { status: 'ready' }, error: null };
  });
  return server;
}

export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : newId();
}

/** Closing at once would reset the connection before the client has read our refusal. */
function discardRestOfBody(request: IncomingMessage): void {
  request.unpipe().resume();
  setTimeout(() => request.complete || request.socket.destroy(), 2000).unref();
}

export interface Listening {
  port: number;
  /** Finishes the requests under way, for as long as `ATELIER_DRAIN_SECONDS` allows. */
  close: () => Promise<void>;
}

export async function listen(platform: Platform, server: FastifyInstance): Promise<Listening> {
  const settings = platformSettings(platform);
  const { ATELIER_HOST: host, ATELIER_PORT: port } = settings;
  await server.ready();
  await new Promise<void>((resolve, reject) => {
    server.server.once('error', reject).listen({ host, port, backlog: 4096 }, resolve);
  }).catch((error: unknown) => {
    throw explainListenError(error, host, port);
  });

  return {
    port: (server.server.address() as AddressInfo).port,
    async close() {
      // Whoever sends us requests gets time to notice, and to send them elsewhere.
      stopping.add(server);
      await sleep(settings.ATELIER_UNREADY_SECONDS * 1000);
      const closed = new Promise((resolve) => server.server.close(resolve));
      const sweep = setInterval(() => server.server.closeIdleConnections(), 50);
      const deadline = setTimeout(
        () => server.server.closeAllConnections(),
        settings.ATELIER_DRAIN_SECONDS * 1000,
      );
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
      await server.close();
    },
  };
}

export function explainListenError(error: unknown, host: string, port: number): unknown {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return new OperatorError(`Port ${port} is in use. Choose another with --port.`);
    case 'EACCES':
      return new OperatorError(`This user may not use port ${port}. Choose another with --port.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new OperatorError(`ATELIER_HOST is not valid: ${host} is no address of this machine.`);
    default:
      return error;
  }
}
