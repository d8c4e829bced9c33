import { createLocalLink } from '../gateway/local-link.js';
import { createRemoteLink } from '../gateway/remote-link.js';
import { gatewaySettings } from '../gateway/settings.js';
import type { SubgraphLink } from '../gateway/subgraph-link.js';
import type { Platform } from '../platform/context.js';
import { OperatorError } from '../platform/errors.js';
import { createServer, listen } from '../platform/http/server.js';
import { createSubgraphServer } from '../platform/http/subgraph-server.js';
import { startWorker } from '../platform/queue/worker.js';
import type { Environment } from '../platform/settings.js';
import type { Subgraph } from '../platform/subgraph.js';
import { serveMetrics } from '../platform/telemetry/metrics.js';
import { authenticate } from '../subgraphs/tenants/index.js';
import { openAtelier, SUBGRAPHS } from './assembly.js';
import { urlVariableOf, type Role } from './roles.js';
import type { Shutdown } from './shutdown.js';

/** Runs the gateway, the subgraphs and a worker in this process. */
export async function runAllRoles(environment: Environment, shutdown: Shutdown): Promise<void> {
  const { platform, pool, close } = await openAtelier(environment, 'all', { distributed: false });
  shutdown.defer(close);
  shutdown.defer(await serveMetrics(platform));
  shutdown.defer(await startWorker(platform, pool));
  const links = SUBGRAPHS.map((subgraph) => createLocalLink(platform, subgraph));
  shutdown.defer((await openGateway(platform, links)).close);
}

/** Runs one role in this process. */
export async function runRole(role: Role, environment: Environment, shutdown: Shutdown) {
  const { platform, pool, close } = await openAtelier(environment, role);
  shutdown.defer(close);
  shutdown.defer(await serveMetrics(platform));
  if (role === 'worker') shutdown.defer(await startWorker(platform, pool));

  // A worker serves nothing but its health, and that only when it is given a port.
  const isListening = role !== 'worker' || Boolean(environment.ATELIER_PORT);
  const server = isListening ? await serve(platform, role) : undefined;
  if (server) shutdown.defer(server.close);
  platform.log.info({ port: server?.port }, 'ready');
}

async function serve(platform: Platform, role: Role) {
  if (role === 'gateway') {
    const links = SUBGRAPHS.map((subgraph) => remoteLink(platform, subgraph));
    return openGateway(platform, links);
  }
  const subgraph = SUBGRAPHS.find(({ name }) => name === role);
  const server = subgraph ? await createSubgraphServer(platform, subgraph) : createServer(platform);
  return listen(platform, server);
}

function remoteLink(platform: Platform, subgraph: Subgraph): SubgraphLink {
  const variable = urlVariableOf(subgraph.name);
  const urls = gatewaySettings(platform)[variable];
  if (urls?.length) return createRemoteLink(platform, subgraph, urls);
  throw new OperatorError(`${variable} is not set: the gateway needs each subgraph's URL.`);
}

/** Apollo is loaded only by the process that needs it. */
async function openGateway(platform: Platform, links: SubgraphLink[]) {
  const { startGateway } = await import('../gateway/gateway.js');
  return startGateway(platform, { links, authenticate });
}
