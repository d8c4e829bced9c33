import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { filesUnder, fingerprint, root } from './fingerprint.js';

/** The client, file for file with its declarations, and the studio as a bundle. */
export async function buildClient() {
  const built = fingerprint('dist/client/.built', ['client', 'package-lock.json']);
  if (!built.isStale()) return;
  rmSync(join(root, 'dist/client'), { recursive: true, force: true });
  const sources = filesUnder('client').filter((file) =>
    /^client\/[^/]+(?<!\.test)\.ts$/.test(file),
  );
  await build({
    absWorkingDir: root,
    entryPoints: sources,
    outdir: 'dist/client',
    target: 'es2022',
  });
  writeDeclarations(sources);

  const vite = await import('vite');
  await vite.build({
    configFile: false,
    root: join(root, 'client/studio'),
    base: './',
    logLevel: 'warn',
    // Vite would follow NODE_ENV, and a test run would then leave a development build behind.
    define: { 'process.env.NODE_ENV': '"production"' },
    esbuild: { jsx: 'automatic', jsxDev: false },
    build: {
      outDir: join(root, 'dist/studio'),
      emptyOutDir: true,
      assetsDir: 'studio',
      assetsInlineLimit: 0,
    },
  });
  built.save();
}

function writeDeclarations(sources) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags =
    '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --module nodenext';
  const args = [tsc, ...flags.split(' '), '--outDir', 'dist/client', ...sources];
  execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
}
