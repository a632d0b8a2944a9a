import { esbuildPlugin } from '@web/dev-server-esbuild';
import { findEngines } from './scripts/browsers/find.mjs';
import { testLauncher } from './scripts/browsers/launch.mjs';
import { dataServer, heapCommand, inputCommands } from './scripts/test-plugins.mjs';

/** @type {import('@web/test-runner').TestRunnerConfig} */
export default {
  files: 'test/*/*.test.ts',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Background tabs get neither frames nor input.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: findEngines().map(testLauncher),
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  middleware: [dataServer],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputCommands, heapCommand],
  // The page logs every error, also those that a test expects. The others fail their test.
  filterBrowserLogs: ({ type }) => type !== 'error',
  testFramework: { config: { timeout: 30_000, forbidOnly: !!process.env.CI } },
};
