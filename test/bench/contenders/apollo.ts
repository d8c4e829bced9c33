// Stock @apollo/gateway under Apollo Server, with its own data source.
import { json } from 'node:stream/consumers';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer, HeaderMap } from '@apollo/server';
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled';
import { keepApolloOffline } from '../../../gateway/federation.js';
import { CALLER_HEADER, signCaller } from '../../../platform/access/signed-caller.js';
import { callerOf, platform, serve, supergraph } from './front.js';

keepApolloOffline();
const willSendRequest = ({ request, context }) =>
  request.http.headers.set(CALLER_HEADER, context.signed);
const apollo = new ApolloServer({
  gateway: new ApolloGateway({
    supergraphSdl: supergraph,
    buildService: ({ url }) => new RemoteGraphQLDataSource({ url, willSendRequest }),
  }),
  plugins: [ApolloServerPluginCacheControlDisabled()],
});
await apollo.start();

serve(async (request, response) => {
  const {
    status = 200,
    headers,
    body,
  } = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: {
      method: 'POST',
      headers: new HeaderMap(Object.entries(request.headers)),
      search: '',
      body: await json(request),
    },
    context: async () => ({
      signed: signCaller(platform, await callerOf(request.headers.authorization)),
    }),
  });
  response.writeHead(status, Object.fromEntries(headers)).end(body.string);
});
