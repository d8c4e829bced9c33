import { Client } from '../../support/client.js';
import {
  atOnce,
  completedOutput,
  developCollection,
  endedOutput,
  newCollection,
  newDeck,
  pendingOutput,
  read,
  tally,
} from '../../support/content.js';
import { uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newKey, newMember, newTenant } from '../../support/tenants.js';
import { saveWorkflow } from '../../support/workflows.js';

const server = useSharedServer();

const generate = async (owner, input) =>
  (await owner.succeed('collectionGenerate', input, 'output { id }')).output.id;

test('generating checks the choices, charges the price, and files the output in a deck', async () => {
  const owner = await newTenant(server);
  const collectionId = await newCollection(owner, { price: 5, chain: 'BASE', projectId: '7' });
  const { userErrors } = await owner.mutate('collectionGenerate', {
    collectionId,
    variables: { look: 'comic', size: 1 },
  });
  expect(userErrors.map(({ field }) => field.at(-1))).toEqual(['size', 'look']);

  const id = await generate(owner, {
    collectionId,
    variables: { look: 'pixel' },
    source: 'MINIAPP',
  });
  expect(
    await endedOutput(
      owner,
      id,
      'source traits { name value } position deck { name } job { creditsCharged } collection { outputCounts { completed } }',
    ),
  ).toMatchObject({
    status: 'COMPLETED',
    source: 'MINIAPP',
    traits: [{ name: 'look', value: 'pixel' }],
    position: 1,
    deck: { name: 'Looks' },
    job: { creditsCharged: 5 },
    collection: { outputCounts: { completed: 1 } },
  });
  expect(await owner.failureOf('outputFail', { id, message: 'no' })).toBe('OUTPUT_OWNED_BY_JOB');
});

test('a price below the workflow’s is no discount', async () => {
  const owner = await newTenant(server);
  const id = await generate(owner, {
    collectionId: await newCollection(owner, { price: 0 }),
    useDefaultDeck: false,
  });
  expect(await endedOutput(owner, id, 'deck { id } job { creditsCharged }')).toMatchObject({
    deck: null,
    job: { creditsCharged: 1 },
  });
});

test('simultaneous first outputs make one deck, and no more than the editions', async () => {
  const owner = await newTenant(server);
  const collectionId = await newCollection(owner, { editions: 6 });
  const results = await atOnce(12, (index) =>
    owner.failureOf(index % 2 ? 'collectionGenerate' : 'outputCreate', { collectionId }),
  );
  expect(tally(results)).toEqual({ ok: 6, EDITIONS_EXHAUSTED: 6 });
  const { decks } = await owner.query('{ decks { nodes { outputs { nodes { position } } } } }');
  expect(decks.nodes).toEqual([
    { outputs: { nodes: [1, 2, 3, 4, 5, 6].map((position) => ({ position })) } },
  ]);
});

test('a collection whose workflow has changed under it is corrupted, and says how', async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, {
    type: 'FETCH_API',
    template: {},
    variables: [{ name: 'a' }],
  });
  const collectionId = await newCollection(owner, {
    workflow: workflow.name,
    variables: [{ name: 'a' }],
    parameters: {},
  });
  await owner.succeed('workflowUpdate', { id: workflow.id, variables: [{ name: 'b' }] });
  expect((await owner.mutate('collectionGenerate', { collectionId })).userErrors).toMatchObject([
    { code: 'COLLECTION_CORRUPTED', message: 'The workflow has no variable a.' },
    { code: 'COLLECTION_CORRUPTED', message: "Nothing fills the workflow's variable b." },
  ]);
});

test('the free samples hold under a race, and the rest are paid for', async () => {
  const owner = await newTenant(server);
  const collectionId = await newCollection(owner);
  const input = { collectionId, count: 3, overrides: { look: 'pixel' } };
  const made = await atOnce(4, () =>
    owner.succeed('collectionSamplesGenerate', input, 'outputs { id isSample traits { value } }'),
  );
  const outputs = made.flatMap((payload) => payload.outputs);
  for (const { id } of outputs) await endedOutput(owner, id);

  expect(outputs[0]).toMatchObject({ isSample: true, traits: [{ value: 'pixel' }] });
  expect(
    (
      await read(
        owner,
        'collection',
        collectionId,
        'samples { freeLimit freeLeft paidCount price }',
      )
    ).samples,
  ).toEqual({ freeLimit: 5, freeLeft: 0, paidCount: 7, price: 1 });
  expect(await balanceOf(owner)).toEqual({ available: 193, held: 0 });
  expect(await owner.failureOf('collectionSamplesGenerate', { collectionId, count: 11 })).toBe(
    'INVALID_INPUT',
  );
});

test('new collections are no way to endless free samples', async () => {
  const owner = await newTenant(server);
  for (let made = 0; made < 3; made++)
    await owner.succeed('collectionSamplesGenerate', {
      collectionId: await newCollection(owner),
      count: 5,
    });
  expect(
    await read(owner, 'collection', await newCollection(owner), 'samples { freeLeft }'),
  ).toEqual({ samples: { freeLeft: 0 } });
});

test('a developed output joins its source’s deck, if its type fits', async () => {
  const owner = await newTenant(server);
  const [collectionId, deckId] = [await developCollection(server), await newDeck(owner)];
  const id = await completedOutput(owner, { deckId }, { fileId: (await uploadPhoto(owner)).id });
  const offered = await owner.query(
    '{ images: developCollections(inputType: IMAGE, first: 100) { nodes { id } } videos: developCollections(inputType: VIDEO) { totalCount } }',
  );
  expect(offered).toEqual({
    images: { nodes: expect.arrayContaining([{ id: collectionId }]) },
    videos: { totalCount: 0 },
  });

  const { output } = await owner.succeed('outputDevelop', { id, collectionId }, 'output { id }');
  expect(
    await endedOutput(owner, output.id, 'width deck { id } sourceOutput { id }'),
  ).toMatchObject({ width: 16, deck: { id: deckId }, sourceOutput: { id } });
  expect(
    await owner.failureOf('outputDevelop', { id: await completedOutput(owner), collectionId }),
  ).toBe('INPUT_TYPE_MISMATCH');
  expect(
    await owner.failureOf('outputDevelop', { id: await pendingOutput(owner), collectionId }),
  ).toBe('OUTPUT_NOT_COMPLETED');
});

test('what is held for an identity moves to a user on a token from a service key, once', async () => {
  const owner = await newTenant(server);
  const [user, backend] = [
    await newMember(owner),
    await newKey(owner, { isServiceKey: true, role: 'ADMIN' }),
  ];
  const socialIdentity = { platform: 'TWITTER', accountId: '@Ada' };
  const simple = {
    socialIdentity,
    jobType: 'FETCH_API',
    variables: [{ name: 'topic' }],
    template: { url: 'http://127.0.0.1/{{topic}}' },
  };
  const { collection } = await backend.succeed(
    'collectionCreateSimple',
    simple,
    'collection { id socialIdentity { accountId } }',
  );
  const id = await pendingOutput(backend, { collectionId: collection.id, socialIdentity });
  expect(collection.socialIdentity).toEqual({ accountId: 'ada' });
  expect(
    (
      await owner.query(
        '{ outputs(socialIdentity: { platform: TWITTER, accountId: "ADA" }) { totalCount } }',
      )
    ).outputs.totalCount,
  ).toBe(1);

  expect(await owner.failureOf('custodyTokenCreate', { socialIdentity })).toBe('FORBIDDEN');
  expect(await user.failureOf('custodyClaim', { token: 'ada' })).toBe('INVALID_TOKEN');
  const { token } = await backend.succeed('custodyTokenCreate', { socialIdentity }, 'token');
  const forUser = new Client(server, backend.token, { user_id: user.userId });
  const claims = await atOnce(4, () =>
    forUser.mutate('custodyClaim', { token }, 'collectionCount deckCount outputCount'),
  );

  expect(claims.filter(({ outputCount }) => outputCount)).toMatchObject([
    { collectionCount: 1, deckCount: 1, outputCount: 1 },
  ]);
  const mine = { owner: { id: user.userId } };
  expect(
    await read(
      user,
      'output',
      id,
      'socialIdentity { accountId } owner { id } deck { owner { id } } collection { owner { id } }',
    ),
  ).toEqual({ socialIdentity: null, ...mine, deck: mine, collection: mine });
  expect(
    (await new Client(server, owner.token, { user_id: user.userId }).request('{ viewer { role } }'))
      .status,
  ).toBe(403);
});
