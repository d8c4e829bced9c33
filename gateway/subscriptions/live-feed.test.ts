import { setImmediate as turn } from 'node:timers/promises';
import { FINAL_ALIAS } from './as-query.js';
import { LiveFeed, readUntorn } from './live-feed.js';

function follow() {
  const job = { progress: 0, reads: 0, isClosed: false };
  const read = async () => {
    job.reads++;
    return { data: { job: { progress: job.progress, [FINAL_ALIAS]: job.progress } } };
  };
  const feed = new LiveFeed(read, [100], () => (job.isClosed = true));
  const advanceTo = async (progress) => {
    job.progress = progress;
    feed.notify();
    await turn();
  };
  return { job, feed, advanceTo };
}

async function progressIn(mailbox) {
  const seen = [];
  for await (const { data } of mailbox) seen.push(data.job.progress);
  return seen;
}

test('a slow subscriber gets the final state alone, and holds nobody else back', async () => {
  const { job, feed, advanceTo } = follow();
  const slow = feed.join();
  const quick = progressIn(feed.join());
  await turn();
  for (const progress of [25, 25, 50, 100]) await advanceTo(progress);

  expect(await quick).toEqual([0, 25, 50, 100]);
  expect(await progressIn(slow)).toEqual([100]);
  expect(job.isClosed).toBe(true);
});

test('a change is read once, however many subscribe', async () => {
  const { job, feed, advanceTo } = follow();
  const mailboxes = Array.from({ length: 50 }, () => feed.join());
  await turn();
  job.reads = 0;
  await advanceTo(100);

  expect(job.reads).toBe(1);
  expect(await Promise.all(mailboxes.map(progressIn))).toEqual(Array(50).fill([100]));
});

test('a result that a commit fell into is read again', async () => {
  const answer = (status, charged) => ({ data: { job: { [FINAL_ALIAS]: status, charged } } });
  const results = [answer('PROCESSING', 1), answer('COMPLETED', 1)];
  const read = async () => results.shift();
  expect(await readUntorn(read, async () => answer('COMPLETED'), ['COMPLETED'])).toEqual(
    answer('COMPLETED', 1),
  );
});
