import { browserTest } from '../support/browser.js';
import {
  completedOutput,
  developCollection,
  MP4,
  newCollection,
  uploadBase64,
} from '../support/content.js';
import { eventually } from '../support/eventually.js';
import { saveGatedWorkflow } from '../support/gated-workflow.js';
import { endedJob, styleNamed } from '../support/images.js';
import { OPERATOR_KEY, useOwnServer } from '../support/server.js';
import { newEmail, newTenant, PASSWORD } from '../support/tenants.js';
import { COMMANDS, submit } from '../support/workflows.js';
import { MARKUP, samplePhoto, useStudio } from './studio-page.js';

const server = useOwnServer({ ATELIER_COMMANDS: COMMANDS, ATELIER_RATE_LIMITS: 'on' });
const open = useStudio(server);

browserTest(
  'a newcomer signs up, styles a photo, compares, keeps one and discards another',
  async () => {
    const page = await open('');
    await page.sees('Open your studio');
    await page.audit('register');
    const email = newEmail();
    await page.enter({ 'Workspace name': 'Lakeside Prints', Email: email, Password: PASSWORD });
    await page.keyboard.press('Enter');
    await page.sees('200 credits');
    await page.audit('create');

    await page.press('Use a sample photo');
    await page.sees('Now choose a style');
    await page.press('Duotone 1 credit');
    await page.sees('Charged 1 credit');
    await page.sees('199 credits');
    await page.audit('compare');
    await page.getByRole('slider').press('End');
    expect(await page.getByAltText('Before').evaluate(({ style }) => style.clipPath)).toMatch(
      /^inset\(0px 0% 0px 0px\)$/,
    );
    await page.press('Upscale');
    await page.sees('Upgrade to Pro');
    await page.press('Keep');

    await page.getByLabel('Now choose a style').setInputFiles(await samplePhoto());
    await page.getByLabel('Upload').waitFor({ state: 'detached' });
    await page.press('Noir 1 credit');
    await page.press('Discard');
    await page.sees('Now choose a style');
    await page.follow('Library');
    await page.sees('Duotone');
    expect(await page.locator('.tile img').count()).toBe(1);

    await page.press('Sign out');
    await page.sees('Welcome back');
    await page.enter({ Email: email, Password: 'not the password' });
    await page.press('Sign in');
    await page.getByRole('alert').waitFor();
    await page.audit('sign-in');
    await page.enter({ Password: PASSWORD });
    await page.press('Sign in');
    await page.sees('198 credits');
  },
);

browserTest('a workflow and a collection run from forms made from their variables', async () => {
  const owner = await newTenant(server);
  await newCollection(owner, { title: MARKUP });
  const page = await open('#/create/workflows', owner);
  await page.getByLabel('Workflow').selectOption({ label: 'Resize an image' });
  await page.getByLabel('Image').setInputFiles(await samplePhoto());
  await page.enter({ Width: '640' });
  await page.press('Run for 1 credit');
  await eventually(async () =>
    expect(await page.getByAltText('The result').evaluate((it) => it.naturalWidth)).toBe(640),
  );
  await page.audit('workflow');

  await page.follow('Collections');
  await page.getByLabel('Look').selectOption('pixel');
  await page.press('Run for 1 credit');
  await page.sees('See the job');
  await page.audit('collection');
  expect(
    (await owner.query('{ jobs(first: 1) { nodes { variables } } }')).jobs.nodes[0].variables
      .filter,
  ).toBe('pixel');
});

browserTest('an output is moved to a deck and developed, and the deck is published', async () => {
  // Waiting for these jobs would use up the requests of a Free plan.
  const owner = await newTenant(server, { plan: 'pro' });
  await developCollection(server);
  const imageId = (await owner.upload((await samplePhoto()).buffer)).data.id;
  for (const title of ['Comic', 'Sketch', 'Vintage']) {
    const { job } = await owner.succeed(
      'imageStyleApply',
      { imageId, styleId: (await styleNamed(owner, title)).id },
      'job { id }',
    );
    await endedJob(owner, job.id);
  }
  const video = await uploadBase64(owner, { data: MP4.toString('base64') });
  await completedOutput(owner, {}, { fileId: video.data.id });

  const page = await open('#/library', owner);
  await page.locator('.tile video').waitFor();
  await page.audit('library');
  await page.press('New deck');
  await page.enter({ Name: MARKUP });
  await page.press('Create deck');
  await page.sees('0 outputs');
  await page.follow('Outputs');
  await page.getByRole('button', { name: 'Comic' }).click();
  await page.audit('output');
  await page.press('Move');
  await page.press('Move output');
  await page.sees('Moved.');
  await page.getByRole('button', { name: 'Comic' }).click();
  await page.press('Develop');
  await page.press('Run for 2 credits');
  await page.getByRole('button', { name: 'Shrink' }).locator('img').waitFor();

  await page.follow('Decks');
  await page.sees('2 outputs');
  await page.audit('decks');
  await page.getByRole('link', { name: MARKUP }).click();
  await page.press('Publish');
  await page.sees('Public page');
  await page.audit('deck');
  const visitor = await open(
    await page.getByRole('link', { name: 'Public page' }).getAttribute('href'),
  );
  await visitor.getByAltText(`${MARKUP}, number 2`).waitFor();
  await visitor.audit('published');
});

browserTest(
  'jobs appear live; one is cancelled, retried, fails with its log, and then completes',
  async () => {
    const owner = await newTenant(server);
    const workflow = await saveGatedWorkflow(server, { label: 'Darkroom' });
    const page = await open('#/jobs', owner);
    await page.sees('No jobs');
    await submit(owner, workflow);
    await page.sees('Processing');
    await page.audit('jobs');
    await page.follow('Darkroom');
    await page.press('Cancel');
    workflow.fail();
    await page.press('Retry');
    await page.locator('pre', { hasText: 'the <b>lens</b> cap is on' }).waitFor();
    await page.sees('Nothing was charged.');
    await page.audit('job');
    workflow.open();
    await page.press('Retry');
    await page.sees('195 credits');
    await page.sees('Open the file');

    const operator = await open('#/operator');
    await operator.enter({ 'Operator key': OPERATOR_KEY });
    await operator.press('Sign in');
    await operator.sees('Darkroom');
    await operator.follow('Workers');
    await operator.sees('Healthy');
    await operator.audit('workers');
  },
);

test('the page forbids inline code and other hosts', async () => {
  const policy = (await fetch(server.url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self';");
  expect(new Set(policy.match(/\w+:\/\/[^ ;]+|\*|unsafe/g))).toEqual(new Set([server.url]));
});
