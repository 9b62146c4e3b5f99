import { defineConfig } from 'vitest/config';
import { assemble } from './scripts/assemble.js';

const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    // The main process mostly waits, so it needs no core of its own.
    maxWorkers: '100%',
    // The properties feed thousands of hostile values to templates, which warn of each.
    onConsoleLog: (text) => !text.startsWith('flong: warning: '),
    projects: [
      {
        plugins: [assemble],
        test: {
          name: 'unit',
          // The properties make much short-lived garbage.
          execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser', 'test/editors', 'test/package'],
          ...timeouts,
        },
      },
      {
        plugins: [assemble],
        test: { name: 'browser', include: ['test/browser/*.test.ts'], ...timeouts },
      },
      { test: { name: 'editors', include: ['test/editors/*.test.ts'], ...timeouts } },
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          // Before version 11, npm builds the checkout again on each pack.
          fileParallelism: false,
          ...timeouts,
        },
      },
    ],
  },
});
