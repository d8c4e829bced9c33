import { query, sql } from '../../platform/database/sql.js';
import { newId } from '../../platform/ids.js';
import { atOnce } from '../support/content.js';
import { eventually } from '../support/eventually.js';
import { usePlatform } from '../support/platform.js';
import { redisTest, useRedis } from '../support/redis.js';

const redis = useRedis();

describe.each([
  ['PostgreSQL', test, () => ({})],
  ['Redis', redisTest, () => ({ REDIS_URL: redis.url })],
])('processes that share through %s', (name, test, settings) => {
  const sender = usePlatform(settings);
  const receiver = usePlatform(() => sender.platform.environment);

  /** `ids` are what was announced on a new topic, and `wakes` counts the calls that had none. */
  async function listen() {
    const heard = { topic: `job:${newId()}`, ids: [], wakes: 0 };
    heard.stop = receiver.platform.pubsub.listen(heard.topic, (id) =>
      id ? heard.ids.push(id) : heard.wakes++,
    );
    heard.announce = (id, ctx = sender.ctx) =>
      sender.platform.pubsub.announce(ctx, heard.topic, id);
    await eventually(() => (heard.announce('hello'), expect(heard.ids).toContain('hello')));
    heard.announce('ready');
    await eventually(() => expect(heard.ids.at(-1)).toBe('ready'));
    return Object.assign(heard, { ids: [], wakes: 0 });
  }

  test('hear of a commit after it, and of a rollback never', async () => {
    const heard = await listen();
    await sender
      .inTransaction(async (tx) => {
        heard.announce('rolled-back', tx);
        throw new Error('No.');
      })
      .catch(() => undefined);
    await sender.inTransaction(async (tx) => {
      heard.announce('committed', tx);
      heard.announce('meanwhile');
      await eventually(() => expect(heard.ids).toEqual(['meanwhile']));
    });
    await eventually(() => expect(heard.ids).toEqual(['meanwhile', 'committed']));
  });

  test('hear a burst whole and in order, and nothing once they stop listening', async () => {
    const [heard, stopped] = [await listen(), await listen()];
    stopped.stop();
    stopped.announce('unheard');
    const ids = Array.from({ length: 1000 }, newId);
    for (const id of ids) heard.announce(id);
    await eventually(() => expect(heard.ids).toEqual(ids));
    expect(stopped.ids).toEqual([]);
  });

  test('are woken after an outage, and hear again', async () => {
    const heard = await listen();
    if (name === 'Redis') await redis.stop().then(redis.start);
    else
      await query(
        sender.ctx,
        sql`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'atelier listener'`,
      );
    await eventually(() => expect(heard.wakes).toBeGreaterThan(0));
    await eventually(() => (heard.announce('again'), expect(heard.ids).toContain('again')));
  });

  test('count a rate together', async () => {
    const [first, second] = [sender, receiver].map(({ platform }) => platform.rateLimiter);
    // After the outage above, each counts apart until it has reconnected.
    await eventually(async () => {
      const key = newId();
      await first.count(key, 60);
      expect((await second.count(key, 60)).count).toBe(2);
    });
    const tallies = await atOnce(20, (index) => (index % 2 ? first : second).count('key', 60));
    expect(tallies.map(({ count }) => count).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 20 }, (_, index) => index + 1),
    );
    expect(tallies[0].retryAfterSeconds).toBeGreaterThan(30);
    await first.reset('key', 60);
    expect((await second.count('key', 60)).count).toBe(1);
  });
});
