// Builds test/ beside the built server, whose files it imports, and runs the benchmark.
import './ready.js';
import { build } from 'esbuild';
import { filesUnder, root } from './fingerprint.js';

await build({
  absWorkingDir: root,
  entryPoints: filesUnder('test/bench', 'test/support', 'test/fakes').filter((file) =>
    file.endsWith('.ts'),
  ),
  outdir: 'dist',
  outbase: '.',
});
await import('../dist/test/bench/main.js');
