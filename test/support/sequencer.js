import { readFileSync } from 'node:fs';
import JestSequencer from '@jest/test-sequencer';

/**
 * The order of test files. Those that share a server go last: it runs from the first of them to the
 * end, polling all the while. They are also short, so the workers finish together.
 */
export default class Sequencer extends JestSequencer {
  sort(tests) {
    const last = tests.filter(({ path }) => readFileSync(path, 'utf8').includes('useSharedServer'));
    return [...tests.filter((test) => !last.includes(test)), ...last];
  }
}
