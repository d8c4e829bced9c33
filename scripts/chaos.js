// Runs the chaos test at full size. `npm test` runs a short one.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: { jobs: { type: 'string', default: '5000' }, seed: { type: 'string', default: '1' } },
});
if (!Object.values(values).every((value) => /^[1-9]\d*$/.test(value))) {
  console.error('--jobs and --seed take whole numbers above 0.');
  process.exit(1);
}
const env = { ...process.env, CHAOS_JOBS: values.jobs, CHAOS_SEED: values.seed };
const { status } = spawnSync('npm', ['test', '--', 'test/faults/chaos'], { env, stdio: 'inherit' });
process.exit(status ?? 1);
