const project = (displayName, testMatch, globals = {}) => ({
  displayName,
  testMatch,
  globals,
  extensionsToTreatAsEsm: ['.ts'],
  // The source imports its siblings by their built names.
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/.atelier/'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, useDefineForClassFields: false },
        },
      },
    ],
  },
});

const END_TO_END = ['<rootDir>/test/e2e/**/*.test.ts'];

export default {
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  testTimeout: 120_000,
  // One more than two cores, since many tests wait for a lease or a timeout.
  maxWorkers: 3,
  // A worker keeps the modules of every file that it has run, and collecting them slows it down.
  workerIdleMemoryLimit: '700MB',
  testSequencer: './test/support/sequencer.js',
  projects: process.env.STRIPE_LIVE
    ? [project('live', ['<rootDir>/test/live/*.test.ts'])]
    : [
        project('unit', [
          '<rootDir>/{cli,client,gateway,platform,subgraphs}/**/*.test.ts',
          '<rootDir>/test/{clients,contracts,faults,releases,running,studio,tooling}/**/*.test.ts',
        ]),
        // The same suite, against one process and against six.
        project('single', END_TO_END, { SHAPE: 'single' }),
        project('split', END_TO_END, { SHAPE: 'split' }),
      ],
};
