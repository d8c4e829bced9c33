import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import sharp from 'sharp';
import { createClient } from '../../client/node.js';
import { StylesDocument } from '../../client/operations.generated.js';
import { memoryStorage } from '../../client/session.js';
import { browserTest, useBrowser } from '../support/browser.js';
import { launch, REPOSITORY } from '../support/command.js';
import { atOnce } from '../support/content.js';
import { temporaryFolder } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { saveGatedWorkflow } from '../support/gated-workflow.js';
import { useHttpServer, withStatus } from '../support/http-server.js';
import { photo } from '../support/images.js';
import { startProxy } from '../support/proxy.js';
import { useOwnServer } from '../support/server.js';
import { newEmail, PASSWORD } from '../support/tenants.js';
import { COMMANDS } from '../support/workflows.js';

const server = useOwnServer({ ATELIER_COMMANDS: COMMANDS, ATELIER_ACCESS_TOKEN_SECONDS: '3' });
const browser = useBrowser();
const app = useHttpServer((_, response) => response.end('Back in the app'));

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((it) => it.close())));

async function newClient(options = {}) {
  const proxy = await startProxy(server.url);
  const client = createClient({ url: proxy.url, ...options });
  opened.push(client, proxy);
  const email = newEmail();
  await client.register({ name: 'Ten lines', email, password: PASSWORD });
  return { client, proxy, email };
}

const creditsOf = async (client) =>
  (await client.query('{ creditBalance { available held } }')).creditBalance;
const statusIs = (generation, status) =>
  eventually(() => expect(generation.job.getSnapshot()?.status).toBe(status));
const expiry = () => sleep(3100);

test('the bundle for a browser is under 25 kB gzipped, and has no server code', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export * from 'atelier/client'", resolveDir: REPOSITORY },
    absWorkingDir: REPOSITORY,
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(25_000);
  const allowed =
    /<stdin>|^dist\/client\/|node_modules\/(graphql-ws|oauth4webapi|p-retry|retry|is-network-error)\//;
  expect(Object.keys(metafile.inputs).filter((path) => !allowed.test(path))).toEqual([]);
});

test('the ten lines in the docs style a photo', async () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(`${REPOSITORY}docs/clients.md`, 'utf8'));
  const path = join(temporaryFolder(), 'photo.jpg');
  writeFileSync(path, await photo());
  const script = code.replace('http://127.0.0.1:4000', server.url).replace('photo.jpg', path);
  const running = launch(process.execPath, ['--input-type=module', '-e', script], {
    cwd: REPOSITORY,
  });
  await running.ended;
  expect(running.output).toMatch(/COMPLETED 100\nhttp:.*\/files\/.*\n$/);
});

test('an upload reports its progress, and a refusal names its cause', async () => {
  const { client } = await newClient();
  const noise = await sharp(randomBytes(500 * 500 * 3), {
    raw: { width: 500, height: 500, channels: 3 },
  })
    .png()
    .toBuffer();
  const shares = [];
  expect(
    await client.upload(new Blob([noise]), { onProgress: (share) => shares.push(share) }),
  ).toMatchObject({ width: 500 });
  expect([shares.length > 5, shares.at(-1), shares]).toEqual([
    true,
    1,
    shares.toSorted((a, b) => a - b),
  ]);
  await expect(client.upload(new Blob(['text']))).rejects.toMatchObject({
    name: 'AtelierError',
    code: 'IMAGE_FORMAT_UNSUPPORTED',
  });
  await expect(client.signIn({ email: newEmail(), password: PASSWORD })).rejects.toMatchObject({
    code: 'INVALID_CREDENTIALS',
  });
});

test('twenty calls with an expired token share one refresh, and another tab adopts its result', async () => {
  const storage = memoryStorage();
  const { client, proxy } = await newClient({ storage });
  const otherTab = createClient({ url: proxy.url, storage });
  await expiry();
  await atOnce(20, () => client.query(StylesDocument));
  expect(await creditsOf(otherTab)).toEqual({ available: 200, held: 0 });
  expect(proxy.sent.match(/sessionRefresh/g)).toHaveLength(1);

  await client.signOut();
  await expect(creditsOf(otherTab)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(otherTab.session.getSnapshot()).toBeNull();
});

test('a generation survives a lost answer, a dropped socket and an expired token, and is charged once', async () => {
  const { client, proxy } = await newClient();
  const workflow = await saveGatedWorkflow(server);
  proxy.losesAnswerTo = 'jobSubmit';
  const generation = client.generate({ workflow: workflow.name });
  await statusIs(generation, 'PROCESSING');
  proxy.drop();
  await expiry();
  workflow.open();
  expect(await generation.result).toMatchObject({ status: 'COMPLETED', creditsCharged: 5 });
  expect(await creditsOf(client)).toEqual({ available: 195, held: 0 });
  expect(proxy.sent.match(/jobSubmit/g).length).toBeGreaterThan(1);
});

test('a generation that is cancelled, even at once, or that fails, rejects and costs nothing', async () => {
  const { client } = await newClient();
  const workflow = await saveGatedWorkflow(server);
  const [early, late, failing] = [1, 2, 3].map(() => client.generate({ workflow: workflow.name }));
  await early.cancel();
  await statusIs(late, 'PROCESSING');
  await late.cancel();
  workflow.fail();
  const codes = [early, late, failing].map(({ result }) => result.catch(({ code }) => code));
  expect(await Promise.all(codes)).toEqual(['JOB_CANCELLED', 'JOB_CANCELLED', 'JOB_FAILED']);
  await failing.cancel();
  expect(await creditsOf(client)).toEqual({ available: 200, held: 0 });
});

describe('against a limiting proxy', () => {
  const answers = [];
  const limiter = useHttpServer((_, response) => {
    const wait = answers.shift();
    return wait
      ? withStatus(response, 429, 'Slow down', { 'retry-after': wait })
      : { data: { done: { userErrors: [] } } };
  });

  test('a call waits as long as it is told to, and a long wait is left to the caller', async () => {
    const client = createClient({ url: limiter.url });
    answers.push('1');
    const started = Date.now();
    await client.mutate('mutation { done }');
    expect(Date.now() - started).toBeGreaterThanOrEqual(1000);
    answers.push('3600');
    await expect(client.query('{ done }')).rejects.toMatchObject({
      code: 'RATE_LIMITED',
      details: { retryAfterSeconds: 3600 },
    });
    expect(limiter.requests).toHaveLength(3);
  });
});

test('a mutation with no idempotency key is not repeated after a lost answer', async () => {
  const { client, proxy } = await newClient();
  proxy.losesAnswerTo = 'deckCreate';
  await expect(
    client.mutate('mutation { deckCreate(input: { name: "One" }) { deck { id } } }'),
  ).rejects.toMatchObject({ code: 'NETWORK_ERROR' });
  expect(await client.query('{ decks { totalCount } }')).toEqual({ decks: { totalCount: 1 } });
});

browserTest('an app signs in with PKCE, refreshes, and signs out', async () => {
  const { email } = await newClient();
  const redirectUri = `${app.url}/callback`;
  const { oauthClient } = await server.operator.succeed(
    'oauthClientCreate',
    { name: 'App', redirectUris: [redirectUri] },
    'oauthClient { id }',
  );
  const client = createClient({ url: server.url });
  const page = await browser.newPage();
  await page.goto(await client.beginSignIn({ clientId: oauthClient.id, redirectUri }));
  await page.getByLabel('E-mail').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL(`${app.url}/**`);

  await expect(client.finishSignIn(page.url().replace('state=', 'state=x'))).rejects.toMatchObject({
    code: 'OAUTH_FAILED',
  });
  await client.finishSignIn(page.url());
  await expiry();
  expect(await client.query('{ viewer { user { email } } }')).toEqual({
    viewer: { user: { email } },
  });
  const session = client.session.getSnapshot();
  await client.signOut();
  await client.useSession(session);
  await expect(creditsOf(client)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});
