import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { lastValueFrom } from 'rxjs';
import * as urql from 'urql';
import WebSocket from 'ws';
import { eventually } from '../support/eventually.js';
import { uploadPhoto } from '../support/images.js';
import { useSharedServer } from '../support/server.js';
import { newTenant } from '../support/tenants.js';

const server = useSharedServer();

const STYLES = '{ styles { nodes { id title } } }';
const APPLY =
  'mutation ($input: ImageStyleApplyInput!) { imageStyleApply(input: $input) { job { id } } }';
const WATCH =
  'subscription ($id: ID!) { jobUpdated(id: $id) { id status creditsCharged outputs { id status } } }';
const COMPLETED = { status: 'COMPLETED', creditsCharged: 1, outputs: [{ status: 'COMPLETED' }] };

async function signUp() {
  const owner = await newTenant(server);
  const url = `${server.url}/graphql`;
  const headers = { authorization: `Bearer ${owner.token}` };
  const socket = createClient({
    url: url.replace(/^http/, 'ws'),
    connectionParams: headers,
    webSocketImpl: WebSocket,
  });
  return { url, headers, socket, imageId: (await uploadPhoto(owner)).id };
}

test('Apollo Client queries, mutates and subscribes', async () => {
  const { url, headers, socket, imageId } = await signUp();
  const link = ApolloLink.split(
    ({ operationType }) => operationType === 'subscription',
    new GraphQLWsLink(socket),
    new HttpLink({ uri: url, headers }),
  );
  const client = new ApolloClient({ link, cache: new InMemoryCache() });

  const styleId = (await client.query({ query: gql(STYLES) })).data.styles.nodes[0].id;
  const { data } = await client.mutate({
    mutation: gql(APPLY),
    variables: { input: { imageId, styleId } },
  });
  const last = await lastValueFrom(
    client.subscribe({ query: gql(WATCH), variables: { id: data.imageStyleApply.job.id } }),
  );
  expect(last.data.jobUpdated).toMatchObject(COMPLETED);
});

test('urql queries, mutates and subscribes', async () => {
  const { url, headers, socket, imageId } = await signUp();
  const subscriptions = urql.subscriptionExchange({
    forwardSubscription: (request) => ({
      subscribe: (sink) => ({ unsubscribe: socket.subscribe(request, sink) }),
    }),
  });
  const exchanges = [urql.cacheExchange, urql.fetchExchange, subscriptions];
  const client = new urql.Client({ url, fetchOptions: { headers }, exchanges });

  const styleId = (await client.query(STYLES, {})).data.styles.nodes[0].id;
  const { data } = await client.mutation(APPLY, { input: { imageId, styleId } });
  const states = [];
  client
    .subscription(WATCH, { id: data.imageStyleApply.job.id })
    .subscribe((result) => states.push(result.data));
  await eventually(() => expect(states.at(-1).jobUpdated).toMatchObject(COMPLETED));
});
