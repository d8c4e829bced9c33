import { Client } from './client.js';
import { eventually } from './eventually.js';
import { photo, styleNamed, uploadPhoto } from './images.js';
import { saveWorkflow } from './workflows.js';

/** A collection that styles one photo, with a choice of filters. Each output costs 1. */
export async function newCollection(owner, input = {}) {
  const image = (await uploadPhoto(owner)).id;
  await owner.succeed('imageUpdate', { id: image, isPublic: true });
  const variables = [
    { name: 'look', mapping: 'filter', options: ['noir', 'pixel'], defaultValue: 'noir' },
  ];
  const given = {
    title: 'Looks',
    workflow: 'image-style',
    parameters: { image },
    variables,
    ...input,
  };
  return (await owner.succeed('collectionCreate', given, 'collection { id }')).collection.id;
}

export async function newDeck(owner, input = {}) {
  return (await owner.succeed('deckCreate', { name: 'A deck', ...input }, 'deck { id }')).deck.id;
}

export async function pendingOutput(owner, input = {}) {
  return (await owner.succeed('outputCreate', input, 'output { id }')).output.id;
}

/** An output of work done elsewhere: text, unless `result` says otherwise. */
export async function completedOutput(owner, input = {}, result = { text: 'a poem' }) {
  const id = await pendingOutput(owner, input);
  await owner.succeed('outputComplete', { id, ...result });
  return id;
}

/** Reads one thing by its id. */
export async function read(client, field, id, selection) {
  return (await client.query(`query ($id: ID!) { ${field}(id: $id) { ${selection} } }`, { id }))[
    field
  ];
}

/** Waits for an output to end, and gives it. */
export async function endedOutput(client, id, selection = '') {
  await eventually(async () =>
    expect(['PENDING', 'PROCESSING']).not.toContain(
      (await read(client, 'output', id, 'status')).status,
    ),
  );
  return read(client, 'output', id, `id status ${selection}`);
}

/** A global collection that scales an image down. */
export async function developCollection(server) {
  const { name } = await saveWorkflow(server.operator, {
    price: 2,
    isDisplayed: false,
    variables: [{ name: 'source', type: 'FILE' }],
    steps: [
      {
        name: 'shrink',
        connector: 'image',
        input: { operation: 'resize', image: '{{source}}', width: 16 },
      },
    ],
  });
  return (
    await server.operator.succeed(
      'collectionCreate',
      { title: 'Shrink', workflow: name, inputType: 'IMAGE' },
      'collection { id }',
    )
  ).collection.id;
}

/** Switches on the owner's kiosk, and gives a visitor with its `kioskId`. */
export async function kioskVisitor(owner, settings = {}) {
  const origin = 'https://booth.example.com';
  const { kioskSettings } = await owner.succeed(
    'kioskSettingsUpdate',
    { isEnabled: true, allowedOrigins: [origin], ...settings },
    'kioskSettings { id }',
  );
  const visitor = Object.assign(new Client(owner.server, undefined, { origin }), {
    kioskId: kioskSettings.id,
    async styleInput() {
      const { data } = await visitor.upload(await photo(), {
        path: `/api/kiosks/${visitor.kioskId}/upload`,
      });
      return { kioskId: visitor.kioskId, imageId: data.id, styleId: (await styleNamed(owner)).id };
    },
  });
  return visitor;
}

export async function storageUsed({ server, tenantId }) {
  const [row] = await server.sql(
    `SELECT used::integer FROM billing.quota_usage WHERE tenant_id = $1 AND key = 'storageBytes'`,
    [tenantId],
  );
  return row?.used ?? 0;
}

export const MP4 = Buffer.concat([
  Buffer.from('\0\0\0\x18ftypmp42\0\0\0\0mp42isom', 'latin1'),
  Buffer.alloc(100),
]);

export async function uploadBase64(client, body) {
  const response = await client.fetch('/upload-base64', {
    method: 'POST',
    body: JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

/** How many of the results are each value. */
export function tally(values) {
  return values.reduce(
    (counts, value = 'ok') => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }),
    {},
  );
}

export function atOnce(count, work) {
  return Promise.all(Array.from({ length: count }, (_, index) => work(index)));
}
