// Hive Gateway as its docs advise for speed: the Rust query planner, its caches on, and no logging.
import { setMaxListeners } from 'node:events';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import * as http from '@graphql-mesh/transport-http';
import { CALLER_HEADER, signCaller } from '../../../platform/access/signed-caller.js';
import { callerOf, platform, serve, supergraph } from './front.js';

// It gives one signal a listener for each request under way.
setMaxListeners(0);
const signed = new WeakMap();
const authentication = {
  async onRequest({ request }) {
    signed.set(request, signCaller(platform, await callerOf(request.headers.get('authorization'))));
  },
};

serve(
  createGatewayRuntime({
    supergraph,
    unifiedGraphHandler,
    transports: { http },
    logging: false,
    landingPage: false,
    plugins: () => [authentication],
    propagateHeaders: {
      fromClientToSubgraphs: ({ request }) => ({ [CALLER_HEADER]: signed.get(request) }),
    },
  }),
);
