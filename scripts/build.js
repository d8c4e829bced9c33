// Builds dist/: the server, GraphiQL, the client and the studio. It also composes the supergraph.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildClient } from './build-client.js';
import { built, filesUnder, fingerprint, installed, root, SOURCE_FOLDERS } from './fingerprint.js';

const GRAPHIQL_APP = 'gateway/graphiql/app';

async function buildServer() {
  for (const folder of SOURCE_FOLDERS) {
    rmSync(join(root, 'dist', folder), { recursive: true, force: true });
  }
  await build({
    absWorkingDir: root,
    entryPoints: filesUnder(...SOURCE_FOLDERS).filter((file) => /(?<!\.test)\.ts$/.test(file)),
    outdir: 'dist',
    outbase: '.',
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
}

async function buildGraphiql() {
  const bundled = fingerprint('dist/graphiql/.built', [GRAPHIQL_APP]);
  if (!bundled.isStale()) return;
  await build({
    absWorkingDir: root,
    entryPoints: { app: `${GRAPHIQL_APP}/main.js` },
    outdir: 'dist/graphiql',
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.graphql': 'text' },
  });
  bundled.save();
}

await Promise.all([buildServer(), buildGraphiql()]);
// Imported only now, because it uses the code that was just built.
const { writeSupergraph } = await import('./compose.js');
writeSupergraph();
// Codegen needs the composed schema, and the client needs codegen.
if (process.argv.includes('--server')) process.exit();
await buildClient();
await (await import('./previews.js')).drawPreviews();
built.save();

// `npm install` runs this script too, and then `npm start` need not install again.
if (process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'package-lock.json'))) {
  installed.save();
}
