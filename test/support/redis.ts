import { freePort } from '../../cli/free-port.js';
import { launch } from './command.js';
import { temporaryFolder } from './database.js';
import { eventually } from './eventually.js';
import { findProgram, testNeeding } from './programs.js';

const program = findProgram('redis-server');

export const redisTest = testNeeding('redis-server', program);

/** A real Redis on loopback, which can be stopped and started again, empty. */
export function useRedis() {
  let running, port;
  const redis = {
    url: '',
    async start() {
      port ??= await freePort();
      redis.url = `redis://127.0.0.1:${port}`;
      running = launch(program, ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], {
        cwd: temporaryFolder(),
      });
      await eventually(() => expect(running.output).toContain('Ready to accept'));
    },
    async stop() {
      running?.child.kill('SIGKILL');
      await running?.ended;
    },
  };
  beforeAll(() => program && redis.start());
  afterAll(redis.stop);
  return redis;
}
