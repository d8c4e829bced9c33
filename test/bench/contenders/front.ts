import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { openAtelier } from '../../../cli/assembly.js';
import { urlVariableOf } from '../../../cli/roles.js';
import { identifyCaller } from '../../../gateway/credentials.js';
import { ANONYMOUS } from '../../../platform/access/principal.js';
import { newId } from '../../../platform/ids.js';
import { packagePath } from '../../../platform/package-root.js';
import { authenticate } from '../../../subgraphs/tenants/authenticate.js';

export const { platform } = await openAtelier(process.env, 'contender');

export const supergraph = readFileSync(packagePath('schema/supergraph.graphql'), 'utf8').replace(
  /http:\/\/(\w+):4000/g,
  (_, name) => process.env[urlVariableOf(name)],
);

/** Every contender authenticates each request as Atelier's own gateway does. */
export function callerOf(authorization) {
  return identifyCaller(
    platform,
    authenticate,
    { principal: ANONYMOUS, requestId: newId() },
    { authorization },
  );
}

export function serve(handle) {
  for (const event of ['SIGTERM', 'disconnect'])
    process.prependListener(event, () => process.exit());
  createServer((request, response) =>
    request.url === '/readyz' ? response.end() : handle(request, response),
  ).listen(Number(process.env.ATELIER_PORT), '127.0.0.1').keepAliveTimeout = 600_000;
}
