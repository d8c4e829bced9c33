import { readFileSync } from 'node:fs';
import { useStripe } from '../fakes/stripe/stripe.js';
import { browserTest } from '../support/browser.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useHttpServer } from '../support/http-server.js';
import { endedJob, startStyleJob } from '../support/images.js';
import { mailedToken } from '../support/mail.js';
import { useOwnServer } from '../support/server.js';
import { balanceOf, newEmail, newTenant, PASSWORD } from '../support/tenants.js';
import { MARKUP, samplePhoto, useStudio } from './studio-page.js';

const stripe = useStripe();
const receiver = useHttpServer(() => ({}));
const server = useOwnServer(() => stripe.env());
const open = useStudio(server);

browserTest(
  'a guest adds a photo from a phone, and the host moderates it and ticks off a task',
  async () => {
    const host = await open('#/events', await newTenant(server));
    await host.press('New event');
    await host.enter({ Title: 'Hochzeit Müller', Date: '2099-05-01', Location: MARKUP });
    await host.audit('new-event');
    await host.press('Create event');
    await host.follow('Guests');
    await host.press('Invite a guest');
    await host.enter({ Email: newEmail() });
    await host.press('Send invitation');
    const link = await host.getByLabel('Invitation link').inputValue();
    await host.keyboard.press('Escape');
    await host.sees('Invited');
    await host.audit('guests');
    await host.follow('Moderation');

    const guest = await open(link, undefined, {
      viewport: { width: 375, height: 740 },
      hasTouch: true,
    });
    await guest.enter({ Password: PASSWORD });
    await guest.press('Accept invitation');
    await guest
      .getByLabel('Add your photos')
      .setInputFiles([await samplePhoto(), await samplePhoto()]);
    await guest.sees('2 photos sent');

    await host.getByRole('button', { name: 'Approve', exact: true }).nth(1).waitFor();
    await host.audit('moderation');
    await host.press('Approve');
    await guest.press('0 likes');
    await guest.sees('1 like');
    await guest.audit('guest');

    await host.follow('Tasks');
    await host.press('Add a task');
    await host.enter({ Title: 'Book the band' });
    await host.press('Add task');
    await host.press('Mark done');
    await host.sees('Reopen');
    await host.audit('tasks');
    await host.follow('Events');
    await host.getByRole('link', { name: MARKUP }).waitFor();
    await host.audit('events');
  },
);

browserTest(
  'an owner subscribes, buys a pack, previews a change, takes an offer and cancels',
  async () => {
    const owner = await newTenant(server);
    await endedJob(owner, await startStyleJob(owner));
    const page = await open('#/billing', owner);
    await page.sees('Upgrade to Pro');
    await page.audit('billing-free');
    await page.follow('See plans');
    await page.sees('$29.00 a month');
    await page.press('Choose Pro');
    await page.sees('Your payment has arrived');
    await page.getByRole('img', { name: '1 credit used' }).waitFor();
    await page.audit('billing');

    await page.follow('Plans');
    await page.press('Buy 500 credits');
    await page.getByRole('cell', { name: '+500' }).waitFor();
    await page.follow('Plans');
    await page.press('Yearly');
    await page.sees('$290.00 a year');
    await page.audit('plans');
    await page.press('Pay by the year');
    await page.sees('Due now');
    await page.audit('plan-change');
    await page.press('Close');

    await page.press('Cancel plan');
    await page.sees('two weeks free');
    await page.audit('cancel');
    await page.press('Accept offer');
    await page.sees('The offer is yours');
    await page.press('Cancel plan');
    await page.press('Cancel my plan');
    await page.press('Resume');
    await page.sees('Renews on');

    await page.follow('Invoices');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.press('Download PDF'),
    ]);
    expect(readFileSync(await download.path(), 'latin1')).toMatch(/^%PDF/);
    await page.audit('invoices');
  },
);

browserTest(
  'an admin invites a member, makes and revokes a key, and sees a webhook delivered',
  async () => {
    const owner = await newTenant(server);
    const page = await open('#/settings', owner);
    await page.press('Invite a member');
    await page.enter({ Email: 'colleague@example.com' });
    await page.press('Send invitation');
    await page.sees('Open invitations');
    await page.press('Close');
    await page.audit('members');

    await page.follow('API keys');
    await page.press('New API key');
    await page.enter({ Name: MARKUP });
    await page.press('Create key');
    const key = new Client(server, await page.getByLabel('Your key').inputValue());
    expect(await balanceOf(key)).toEqual({ available: 200, held: 0 });
    await page.press('Close');
    await page.sees(MARKUP);
    await page.audit('api-keys');
    await page.press('Revoke');
    await page.press('Revoke key');
    await page.sees('Revoked');
    expect((await key.request('{ viewer { role } }')).status).toBe(401);

    await page.follow('Webhooks');
    await page.press('New endpoint');
    await page.enter({ URL: receiver.url });
    await page.getByLabel('Events', { exact: true }).selectOption('job.completed');
    await page.press('Add endpoint');
    expect(await page.getByLabel('Signing secret').inputValue()).toMatch(/^whsec_/);
    await startStyleJob(owner);
    await eventually(() => expect(receiver.requests).toHaveLength(1));
    await page.reload();
    await page.sees('Delivered');
    await page.audit('webhooks');
    await page.press('Replay');
    await eventually(() => expect(receiver.requests).toHaveLength(2));
    expect(
      await page.getByRole('link', { name: 'Open GraphiQL' }).evaluate(({ href }) => href),
    ).toBe(`${server.url}/graphiql`);
  },
);

browserTest('mailed links confirm an address and reset a password', async () => {
  const { email } = await newTenant(server);
  const page = await open(
    `#/verify-email?token=${await mailedToken(server, email, 'verify-email')}`,
  );
  await page.press('Confirm');
  await page.follow('Forgot password');
  await page.sees('Reset your password');
  await page.enter({ Email: email });
  await page.press('Send a link');
  await page.goto(
    `${server.url}/#/reset-password?token=${await mailedToken(server, email, 'reset-password')}`,
  );
  await page.enter({ Password: 'another long password' });
  await page.press('Save password');
  await page.sees('Welcome back');
  await page.enter({ Email: email, Password: 'another long password' });
  await page.press('Sign in');
  await page.sees('200 credits');
});
