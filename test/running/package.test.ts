import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launch, REPOSITORY } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';
import { urlOnceReady } from '../support/started.js';

/** Unpacks `npm pack` beside links to the runtime dependencies, which needs no registry. */
function installPackage() {
  const folder = temporaryFolder();
  const options = { cwd: folder, encoding: 'utf8' };
  const [{ filename }] = JSON.parse(
    execFileSync('npm', ['pack', '--json', '--ignore-scripts', REPOSITORY], options),
  );
  execFileSync('tar', ['-xzf', filename], options);
  const { dependencies, optionalDependencies } = JSON.parse(
    readFileSync(join(REPOSITORY, 'package.json'), 'utf8'),
  );
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(REPOSITORY, 'node_modules', name), link);
  }
  return folder;
}

test('the packed package runs the main job with no development dependency', async () => {
  const cwd = installPackage();
  const run = (...args) => launch(process.execPath, ['package/bin/atelier.js', ...args], { cwd });
  const server = run('start', '--port', '0');
  try {
    const url = await urlOnceReady(server);
    const demo = run('demo');
    await demo.ended;
    expect(demo.output).toContain('Credits charged: 1.');
    expect((await fetch(`${url}/graphiql/app.js`)).status).toBe(200);
  } finally {
    server.child.kill();
    await server.ended;
  }
});
