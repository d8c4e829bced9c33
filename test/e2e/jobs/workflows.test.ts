import { endedJob, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newMember, newTenant } from '../../support/tenants.js';
import { saveUnservedWorkflow, saveWorkflow, submit } from '../../support/workflows.js';

const server = useSharedServer();

const call = (name, input = {}, more = {}) => ({
  name,
  connector: 'http',
  input: { url: 'http://127.0.0.1/never-called', body: input },
  ...more,
});

test.each([
  [/cycle: a, b/, [call('a', '{{steps.b.text}}'), call('b', {}, { needs: ['a'] })]],
  [/no step "c"/, [call('a', {}, { needs: ['c'] })]],
  [/\{\{steps\.c\.file\}\} names no/, [call('a', '{{steps.c.file}}')]],
  [/\{\{prompt\}\} names no/, [call('a', 'a {{prompt}}')]],
  [/"dalle" is not one of/, [call('a', {}, { connector: 'dalle' })]],
  [/"a" is used twice/, [call('a'), call('a')]],
  [
    /only the operator's workflows/,
    [{ name: 'a', connector: 'command', input: { command: 'node' } }],
  ],
])('a workflow is refused when it is saved: %s', async (message, steps) => {
  const { userErrors } = await (
    await newTenant(server)
  ).mutate('workflowCreate', { name: 'bad', steps });
  expect(userErrors).toMatchObject([
    { code: 'INVALID_INPUT', message: expect.stringMatching(message) },
  ]);
});

test('every missing, mistyped and unknown variable is named, and nothing is held', async () => {
  const owner = await newTenant(server);
  const variables = [
    { name: 'prompt' },
    { name: 'seed', type: 'INTEGER' },
    { name: 'size', options: ['s', 'l'] },
  ];
  const { name } = await saveWorkflow(owner, { variables, steps: [call('a')] });
  const { userErrors } = await owner.mutate('jobSubmit', {
    workflow: name,
    variables: { seed: 1.5, size: 'm', colour: 'red' },
  });

  expect(userErrors.map(({ field }) => field.at(-1)).sort()).toEqual([
    'colour',
    'prompt',
    'seed',
    'size',
  ]);
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
});

test("only the operator sets prices, and a tenant's workflow costs what its connectors do", async () => {
  const owner = await newTenant(server);
  const steps = [{ name: 'a', connector: 'stability', input: { prompt: 'x' } }, call('b')];
  expect(await owner.failureOf('workflowCreate', { name: 'cheap', steps, price: 0 })).toBe(
    'FORBIDDEN',
  );

  const { id, name } = await saveWorkflow(owner, { steps });
  const price = async () =>
    (await owner.query(`{ workflow(name: "${name}") { price } }`)).workflow.price;
  expect(await price()).toBe(9);
  await server.operator.succeed('workflowUpdate', { id, price: 2 });
  expect(await price()).toBe(9);
  await owner.succeed('providerKeySet', { name: 'stability', secret: 'a key of our own' });
  expect(await price()).toBe(2);
});

test("a published workflow is every tenant's to run, and none's to read or change", async () => {
  const owner = await newTenant(server);
  const { id, name } = await saveWorkflow(server.operator, {
    steps: [call('a')],
    price: 3,
    isDisplayed: false,
  });
  expect(
    (await owner.query(`{ workflow(name: "${name}") { price isPublished steps { input } } }`))
      .workflow,
  ).toEqual({ price: 3, isPublished: true, steps: null });
  expect(await owner.failureOf('workflowArchive', { id })).toBe('NOT_FOUND');
  expect(await owner.failureOf('workflowCreate', { name, steps: [call('a')] })).toBe('NAME_TAKEN');

  await server.operator.succeed('workflowArchive', { id });
  expect(await owner.failureOf('jobSubmit', { workflow: name })).toBe('NOT_FOUND');
});

test('workflows are listed in order, by type and by whether they need keys, and so are their models', async () => {
  const owner = await newTenant(server);
  const hostedOne = await saveWorkflow(owner, {
    type: 'DYNAMIC_JSON',
    template: { connector: 'openai' },
    displayOrder: -1,
  });
  const comfyOne = await saveUnservedWorkflow(owner);
  const data = await owner.query(`{
    all: workflows { nodes { name } } keyed: workflows(needsProviderKeys: true) { nodes { name } }
    comfy: workflows(type: COMFY_WORKFLOW) { nodes { name } } models { name isAvailable workflowNames } }`);

  expect(data.all.nodes[0].name).toBe(hostedOne.name);
  expect(data.keyed.nodes).toEqual([{ name: hostedOne.name }]);
  expect(data.comfy.nodes).toEqual([{ name: comfyOne.name }]);
  expect(data.models).toEqual([
    { name: 'missing.ckpt', isAvailable: false, workflowNames: [comfyOne.name] },
  ]);
});

test("a file variable takes the tenant's own images only, and a feature cannot be got round", async () => {
  const [owner, other] = [await newTenant(server), await newTenant(server)];
  const image = (await uploadPhoto(owner)).id;
  const input = { workflow: 'image-resize', variables: { image, width: 10 } };
  expect(await other.failureOf('jobSubmit', input)).toBe('INVALID_INPUT');
  expect(
    await owner.failureOf('jobSubmit', { workflow: 'image-upscale', variables: { image } }),
  ).toBe('ENTITLEMENT_REQUIRED');

  // A GraphQL variable inside a JSON literal.
  const { jobSubmit } = await owner.query(
    'mutation ($image: ID) { jobSubmit(input: { workflow: "image-resize", variables: { image: $image, width: 10 } }) { job { id } } }',
    { image },
  );
  expect(await endedJob(owner, jobSubmit.job.id, 'variables outputs { width }')).toMatchObject({
    variables: { image, width: 10, height: null },
    outputs: [{ width: 10 }],
  });
});

test('pending jobs show their place, and are filtered by status, type and date', async () => {
  const owner = await newTenant(server);
  const workflow = await saveUnservedWorkflow(owner);
  const ids = [await submit(owner, workflow), await submit(owner, workflow, {}, { priority: 80 })];
  const future = new Date(Date.now() + 60_000).toISOString();
  const data =
    await owner.query(`{ jobs(status: PENDING, type: COMFY_WORKFLOW, createdBefore: "${future}") { nodes { queuePosition } }
    later: jobs(createdAfter: "${future}") { totalCount } others: jobs(type: BASIC) { totalCount } }`);
  expect(data).toEqual({
    jobs: { nodes: [{ queuePosition: 1 }, { queuePosition: 2 }] },
    later: { totalCount: 0 },
    others: { totalCount: 0 },
  });

  expect(await (await newMember(owner)).failureOf('jobCancel', { id: ids[0] })).toBe('FORBIDDEN');
  for (const id of ids) await owner.succeed('jobCancel', { id });
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
});
