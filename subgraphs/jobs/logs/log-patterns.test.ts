import { isFailure, logPatternsOf, progressIn } from './log-patterns.js';

const patterns = logPatternsOf({ environment: {} });

test.each([
  ['Processing 15/100', 15],
  ['45%', 45],
  ['Progress: 12.5 %', 12.5],
  ['Step 5', 20],
  ['step 3 of 4', 75],
  ['100%|██| 20/20 [00:02<00:00, 8.41it/s]', 100],
  ['GPU at 98% of its memory', undefined],
  ['saved on 12/2030', undefined],
  ['150%', undefined],
])('"%s" is progress of %s', (line, percent) => expect(progressIn(line, patterns)).toBe(percent));

test.each([
  ['ERROR: no such file', true],
  ['Traceback (most recent call last):', true],
  ['torch.OutOfMemoryError: CUDA', true],
  ['CUDA out of memory', true],
  ['10 errors', true],
  ['0 errors, 1 failed', true],
  ['Finished with 0 errors', false],
  ['errors: 0', false],
  ['no errors found', false],
  ['loading the model', false],
])('"%s" is a failure: %s', (line, verdict) => expect(isFailure(line, patterns)).toBe(verdict));

test("the operator's patterns replace the built-in ones", () => {
  const own = logPatternsOf({
    environment: {
      ATELIER_LOG_PROGRESS_PATTERN: 'fertig (?<percent>\\d+)',
      ATELIER_LOG_FAILURE_PATTERN: 'fehler',
    },
  });
  expect([
    progressIn('Fertig 30', own),
    progressIn('45%', own),
    isFailure('FEHLER', own),
    isFailure('error', own),
  ]).toEqual([30, undefined, true, false]);
});
