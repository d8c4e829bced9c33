import { execFileSync } from 'node:child_process';
import { REPOSITORY } from './command.js';

/** The text that a reader would copy out. PDF.js does not run inside jest's sandbox. */
export function textOfPdf(pdf) {
  const script = `import { extractText } from 'unpdf'; import { readFileSync } from 'node:fs';
    console.log((await extractText(new Uint8Array(readFileSync(0)), { mergePages: true })).text);`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    input: pdf,
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
}
