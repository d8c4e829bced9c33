import { useCollector } from '../../../../test/fakes/otlp-collector.js';
import { eventually } from '../../../../test/support/eventually.js';
import { photo } from '../../../../test/support/images.js';
import { useStepRunner } from '../../../../test/support/worker.js';
import { COMMANDS, WRITE_RESULT } from '../../../../test/support/workflows.js';

const collector = useCollector();
const runner = useStepRunner(() => ({
  ATELIER_COMMANDS: COMMANDS,
  ATELIER_COMMAND_ENV: 'MODEL_TOKEN',
  MODEL_TOKEN: 'a-token-for-the-program',
  ATELIER_MACHINE_NAME: 'gpu-1',
  OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
}));

const start = (script, ...args) =>
  runner.start('command', { command: 'node', args: [script, ...args] });
const run = async (...args) => (await start(...args)).ended();
const shipped = ({ id }) => collector.lines.filter((line) => line['job.id'] === id);

test('arguments reach the program as they are, and a file as a path', async () => {
  const script = `fs.writeFileSync('output/a.txt', process.argv[1] + fs.statSync(process.argv[2]).size + process.env.DATABASE_URL)`;
  const { result } = await run(script, '$(id); `id` * ', '{{photo}}');
  expect(result.text).toBe(`$(id); \`id\` * ${(await photo()).length}undefined`);
});

test('both streams keep their order, and every line is shipped with its job and machine', async () => {
  const job = await run(
    `for (let n = 0; n < 300; n++) fs.writeSync(1 + (n % 2), 'line ' + n + (n % 3 ? '\\n' : '\\r')); ${WRITE_RESULT}`,
  );
  expect(shipped(job).map(({ text }) => text)).toEqual(
    Array.from({ length: 300 }, (_, n) => `line ${n}`),
  );
  expect(shipped(job)[0]).toMatchObject({ machine: 'gpu-1', 'step.name': 'main' });
});

test('shipping outlasts an outage of the collector', async () => {
  collector.isDown = true;
  const before = collector.requests.length;
  const job = await start(`console.log('said once'); ${WRITE_RESULT}`);
  await eventually(() => expect(collector.requests.length).toBeGreaterThan(before));
  collector.isDown = false;
  expect(shipped(await job.ended())).toMatchObject([{ text: 'said once' }]);
});

test('failure lines are kept, up to 1,000 and without secrets, and fail nothing', async () => {
  const job = await run(
    `console.log('0 errors'); for (let n = 0; n < 1100; n++) console.log('ERROR ' + n + ' ' + process.env.MODEL_TOKEN); ${WRITE_RESULT}`,
  );
  expect(job.status).toBe('COMPLETED');
  expect(job.lines).toHaveLength(1000);
  expect(job.lines[0]).toBe('ERROR 0 [removed]');
});

test('a progress bar becomes progress, and a cancel reaches the program as SIGTERM', async () => {
  const job =
    await start(`process.on('SIGTERM', () => { console.log('stopping'); process.exit(); });
    process.stderr.write(' 45%|####   | 9/20 [00:02<00:01, 8.41it/s]\\r'); setInterval(() => {}, 1000);`);
  await eventually(async () => expect((await job.read()).progress).toBe(45));
  await job.cancel();
  await eventually(() => expect(shipped(job).at(-1).text).toBe('stopping'));
});

test('an exit code is kept, and fails the job', async () => {
  expect(await run(`${WRITE_RESULT} process.exit(3)`)).toMatchObject({
    cost: 0,
    failure: { reason: 'COMMAND_FAILED' },
    step: { exitCode: 3 },
  });
});

test.each([
  ['missing', 127, /not found/],
  ['unrunnable', 126, /cannot be run/],
])('a program that is %s gives %i, and logs why', async (command, exitCode, reason) => {
  const job = await runner.run('command', { command });
  expect(job).toMatchObject({ step: { exitCode }, lines: [expect.stringMatching(reason)] });
});
