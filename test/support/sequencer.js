import { readFileSync } from 'node:fs';

const sharesServer = ({ path }) => readFileSync(path, 'utf8').includes('useSharedServer');

/**
 * The order of test files. Those that share a server go last: it runs from the first of them to the
 * end, polling all the while. They are also short, so the workers finish together.
 */
export default class Sequencer {
  sort(tests) {
    return tests.toSorted((a, b) => sharesServer(a) - sharesServer(b));
  }

  cacheResults() {
    // The order does not depend on earlier runs.
  }
}
