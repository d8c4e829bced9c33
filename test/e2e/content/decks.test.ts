import sharp from 'sharp';
import { apiSchema } from '../../support/api-schema.js';
import {
  atOnce,
  completedOutput,
  developCollection,
  newCollection,
  newDeck,
  pendingOutput,
  read,
  storageUsed,
  tally,
} from '../../support/content.js';
import { eventually } from '../../support/eventually.js';
import { useHttpServer, withStatus } from '../../support/http-server.js';
import { download, photo, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newMember, newTenant } from '../../support/tenants.js';
import { saveUnservedWorkflow } from '../../support/workflows.js';
import { selectAll } from '../sweep/selection.js';
import { leaksIn } from '../sweep/tenant-rows.js';

const server = useSharedServer();
const elsewhere = useHttpServer(async ({ path }, response) =>
  path === '/a.jpg' ? response.end(await photo(900, 600)) : withStatus(response, 404, {}),
);

test('work done elsewhere is recorded once, and a large picture gets a thumbnail', async () => {
  const owner = await newTenant(server);
  const id = await pendingOutput(owner, { inputMetadata: { prompt: 'a lake' } });
  expect(await owner.failureOf('outputComplete', { id, url: `${elsewhere.url}/gone` })).toBe(
    'DOWNLOAD_FAILED',
  );
  const results = await atOnce(3, () =>
    owner.failureOf('outputComplete', {
      id,
      url: `${elsewhere.url}/a.jpg`,
      outputMetadata: { seed: 1 },
    }),
  );
  expect(tally(results)).toEqual({ ok: 1, OUTPUT_ENDED: 2 });

  await eventually(async () => {
    const { thumbnailUrl, ...output } = await read(
      owner,
      'output',
      id,
      'width inputMetadata outputMetadata thumbnailUrl',
    );
    expect(output).toEqual({
      width: 900,
      inputMetadata: { prompt: 'a lake' },
      outputMetadata: { seed: 1 },
    });
    expect((await sharp(await download(thumbnailUrl)).metadata()).width).toBe(512);
  });
  await owner.succeed('outputDelete', { id });
  expect(await storageUsed(owner)).toBe(0);
});

test('outputs are hidden, moved, filtered and counted', async () => {
  const owner = await newTenant(server);
  const deckId = await newDeck(owner);
  const [shown, hidden, moved, failed] = [
    await completedOutput(owner, { deckId }),
    await completedOutput(owner, { deckId }),
    await pendingOutput(owner, { deckId }),
    await pendingOutput(owner),
  ];
  await owner.succeed('outputHide', { id: hidden });
  await owner.succeed('outputMove', { id: moved, deckId: null });
  await owner.succeed('outputFail', { id: failed, message: 'No luck.' });
  await owner.succeed('outputMove', { id: failed, deckId });

  expect(
    await owner.query(`{ inDeck: outputs(deckId: "${deckId}") { nodes { id } } hidden: outputs(status: HIDDEN) { nodes { id } }
    deck(id: "${deckId}") { cover { id } outputCounts { pending completed failed hidden } } }`),
  ).toEqual({
    inDeck: { nodes: [{ id: failed }, { id: shown }] },
    hidden: { nodes: [{ id: hidden }] },
    deck: {
      cover: { id: shown },
      outputCounts: { pending: 0, completed: 1, failed: 1, hidden: 1 },
    },
  });
  const member = await newMember(owner);
  expect([
    await member.failureOf('outputHide', { id: shown }),
    await member.failureOf('outputCreate', { deckId }),
  ]).toEqual(['FORBIDDEN', 'FORBIDDEN']);
});

test('a locked deck takes no output by any route, and nothing is charged for trying', async () => {
  const owner = await newTenant(server);
  const collectionId = await newCollection(owner);
  const deckId = await newDeck(owner, { collectionId });
  const inside = await completedOutput(
    owner,
    { deckId },
    { fileId: (await uploadPhoto(owner)).id },
  );
  const unserved = await newCollection(owner, {
    workflow: (await saveUnservedWorkflow(owner)).name,
    variables: [],
    parameters: {},
  });
  const { job } = (
    await owner.succeed(
      'collectionGenerate',
      { collectionId: unserved, deckId },
      'output { job { id } }',
    )
  ).output;
  await owner.succeed('jobCancel', job);
  await owner.succeed('deckLock', { id: deckId });

  expect(
    tally([
      await owner.failureOf('collectionGenerate', { collectionId, deckId }),
      await owner.failureOf('outputCreate', { deckId }),
      await owner.failureOf('outputMove', { id: await pendingOutput(owner), deckId }),
      await owner.failureOf('outputDevelop', {
        id: inside,
        collectionId: await developCollection(server),
      }),
      await owner.failureOf('jobRetry', job),
    ]),
  ).toEqual({ DECK_LOCKED: 5 });
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
  expect(
    (await read(owner, 'output', await pendingOutput(owner, { collectionId }), 'deck { id }')).deck
      .id,
  ).not.toBe(deckId);
});

test('a published deck shows anyone its completed outputs and nothing else, until it is archived', async () => {
  const owner = await newTenant(server);
  const id = await newDeck(owner);
  const shown = await completedOutput(owner, { deckId: id, inputMetadata: 'a private prompt' });
  const hidden = await completedOutput(owner, { deckId: id });
  await pendingOutput(owner, { deckId: id });
  await owner.succeed('deckUpdate', { id, coverOutputId: hidden });
  await owner.succeed('outputHide', { id: hidden });
  await owner.succeed('deckPublish', { id });

  const everything = selectAll(apiSchema.getType('PublishedDeck'), 5).slice(1, -1);
  const deck = await read(server.anonymous, 'publishedDeck', id, everything);
  expect(deck).toMatchObject({
    cover: { id: shown },
    outputs: { totalCount: 1, nodes: [{ id: shown }] },
  });
  expect(leaksIn(deck, [hidden, 'private prompt', owner.email, owner.userId])).toEqual([]);

  await owner.succeed('deckArchive', { id });
  expect(await read(server.anonymous, 'publishedDeck', id, 'id')).toBeNull();
  expect(
    await owner.query('{ decks { totalCount } old: decks(isArchived: true) { totalCount } }'),
  ).toEqual({ decks: { totalCount: 0 }, old: { totalCount: 1 } });
});

test('nested lists page with their own cursors', async () => {
  const owner = await newTenant(server);
  const deckId = await newDeck(owner);
  const ids = [
    await pendingOutput(owner, { deckId }),
    await pendingOutput(owner, { deckId }),
    await pendingOutput(owner, { deckId }),
  ];
  const { outputs } = await read(
    owner,
    'deck',
    deckId,
    'outputs(first: 2) { pageInfo { hasNextPage endCursor } }',
  );
  const rest = await read(
    owner,
    'deck',
    deckId,
    `outputs(after: "${outputs.pageInfo.endCursor}") { totalCount nodes { id } }`,
  );
  expect([outputs.pageInfo.hasNextPage, rest.outputs]).toEqual([
    true,
    { totalCount: 3, nodes: [{ id: ids[2] }] },
  ]);
});
