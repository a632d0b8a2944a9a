// Runs test files in browsers. Web Test Runner serves them and collects the results, and the pool says when each starts.
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { nodeResolvePlugin } from '@web/dev-server';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { TestRunner } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchPage } from '../browsers/launch.mjs';
import { freePort } from '../free-port.mjs';
import { bundleForBrowser } from './bundle.mjs';
import { dataServer, heapCommand, inputCommands } from './commands.mjs';
import { onDemandServer, sourceServer } from './on-demand.mjs';
import { resultOf } from './session-result.mjs';

/** @typedef {import('./run.mjs').Job & { engine: import('../browsers/find.mjs').Engine }} BrowserJob */
/** @typedef {import('./run.mjs').Result} Result */
/** @typedef {Awaited<ReturnType<typeof launchPage>>} Browser */

/** The longest delay that a timer takes. */
const FOREVER = 2 ** 31 - 1;

/**
 * What Web Test Runner takes for a browser. There is one for each job, and it opens its page only when `run` lends it
 * a browser. It passes for Puppeteer, so that the stock key and mouse commands work.
 * @param {BrowserJob} job
 */
function launcherFor(job) {
  /** @type {Browser['page']} */
  let page;
  /** @type {(url: string) => void} */
  let announce;
  /** @type {Promise<string>} */
  const address = new Promise((resolve) => (announce = resolve));
  /** @type {(opening: Promise<void>) => void} */
  let opened;
  /** @type {Promise<void>} */
  const opening = new Promise((resolve) => (opened = resolve));
  return {
    job,
    name: job.engine.label,
    type: 'puppeteer',
    getPage: () => page,
    getBrowserUrl: () => page.url(),
    isActive: () => false,
    startSession: (/** @type {string} */ _id, /** @type {string} */ url) => (announce(url), opening),
    stopSession: async () => ({}),
    startDebugSession: () => Promise.reject(new Error('There is no debug session.')),
    /** @param {Browser} browser */
    async open(browser) {
      page = browser.page;
      const url = await address;
      opened(page.setViewport({ width: 800, height: 600 }).then(async () => void (await page.goto(url))));
    },
  };
}

const sharedPlugins = () => [
  esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  nodeResolvePlugin(process.cwd(), false, { exportConditions: ['browser', 'production'] }),
  emulateMediaPlugin(),
  sendKeysPlugin(),
  sendMousePlugin(),
  setViewportPlugin(),
  inputCommands,
  heapCommand,
];

/**
 * Starts the server for these jobs. Each running job has a browser to itself, because a background tab gets neither
 * frames nor input. A browser is used again by a later job.
 * @param {BrowserJob[]} jobs
 * @param {number} timeLimit For one job, in milliseconds.
 */
export async function startBrowserJobs(jobs, timeLimit) {
  const launchers = new Map(jobs.map((job) => [job, launcherFor(job)]));
  /** @param {import('@web/test-runner').BasicTestSession} session */
  const jobOf = (session) => /** @type {ReturnType<typeof launcherFor>} */ (session.browser).job;
  /** @param {BrowserJob} job */
  const pathOf = (job) => `/bundles/${job.minified ? 'minified' : 'source'}/${job.file.replace(/ts$/, 'js')}`;
  /** @type {Map<string, Promise<string>>} */
  const bundles = new Map();
  /** @type {Map<BrowserJob, (result: Result) => void>} */
  const running = new Map();
  /** @type {Map<string, Browser[]>} */
  const idle = new Map();

  /** @type {import('@web/dev-server-core').Middleware} */
  async function bundleServer(context, next) {
    const session = runner.sessions.get(String(context.query['wtr-session-id']));
    const mapped = jobs.find((job) => context.path === `${pathOf(job)}.map`);
    if (session && context.path.endsWith('.ts')) context.body = `import '${pathOf(jobOf(session))}';`;
    else if (mapped) context.body = await bundleForBrowser(mapped, pathOf(mapped), 'map');
    else if (bundles.has(context.path)) context.body = await bundles.get(context.path);
    else return next();
    context.type = 'js';
  }

  /** @type {import('@web/test-runner').TestRunnerGroupConfig[]} */
  const groups = [...launchers.values()].map((launcher, index) => ({
    name: String(index),
    files: launcher.job.file,
    browsers: [launcher],
    testRunnerHtml: (framework) =>
      `<!doctype html><html><head>${launcher.job.minified ? '<script src="/dist/mullion.js"></script>' : ''}</head>` +
      `<body><script type="module" src="${framework}"></script></body></html>`,
  }));
  /** @type {import('@web/test-runner').TestRunnerPlugin} */
  const jobData = {
    name: 'job-data',
    executeCommand: ({ command, session }) => (command === 'job-data' ? jobOf(session).data : undefined),
  };
  const runner = new TestRunner(
    {
      rootDir: process.cwd(),
      protocol: 'http:',
      hostname: '127.0.0.1',
      port: await freePort(),
      browsers: [...launchers.values()],
      // Every session starts at once, and then waits in its launcher until the pool comes to it.
      concurrentBrowsers: jobs.length,
      concurrency: 1,
      browserStartTimeout: FOREVER,
      testsStartTimeout: 60_000,
      testsFinishTimeout: Math.min(timeLimit, FOREVER),
      middleware: [bundleServer, dataServer, onDemandServer, sourceServer],
      plugins: [...sharedPlugins(), jobData],
      logger: { ...console, debug() {}, logSyntaxError: console.error },
      reporters: [],
      watch: false,
      coverageConfig: {},
      browserLogs: true,
      // The page logs every error, also those that a test expects. They matter only if the file did not load.
      filterBrowserLogs: ({ type }, session) => type !== 'error' || !!session?.errors?.length,
      testFramework: {
        path: createRequire(import.meta.url).resolve('@web/test-runner-mocha/dist/autorun.js'),
        config: { timeout: 30_000, forbidOnly: !!process.env.CI },
      },
    },
    groups,
  );
  await runner.start();
  if (runner.stopped) throw new Error('The test server did not start.');
  runner.sessions.on('session-status-updated', (session) => {
    if (session.status === 'FINISHED') running.get(jobOf(session))?.(resultOf(session));
  });

  return {
    /** @param {BrowserJob} job @returns {Promise<Result>} */
    async run(job) {
      const path = pathOf(job);
      // A file's runs in the three engines start together, and share one bundle.
      const withMap = (/** @type {string} */ code) => `${code}//# sourceMappingURL=${basename(path)}.map\n`;
      if (!bundles.has(path)) bundles.set(path, bundleForBrowser(job, path, 'code').then(withMap));
      const code = await bundles.get(path);
      // Only WebKit is started differently for screenshots. A bundle has the helper only if its tests use it.
      const takesScreenshots = job.engine.name !== 'webkit' || !!code?.includes('function screenshot(');
      const kind = `${job.engine.name} ${takesScreenshots}`;
      if (!idle.has(kind)) idle.set(kind, []);
      const reusable = job.forcedColors ? undefined : idle.get(kind);
      const browser = reusable?.pop() ?? (await launchPage(job.engine, { ...job, takesScreenshots }));
      /** @type {Result} */
      const result = await new Promise((resolve) => {
        running.set(job, resolve);
        launchers.get(job)?.open(browser);
      });
      // A failure can leave a key held down or the page stuck, so that browser is not used again.
      if (result.failed > 0 || !reusable) await browser.close();
      else await browser.page.goto('about:blank').then(() => reusable.push(browser));
      return result;
    },
    stop: () => Promise.allSettled([...idle.values()].flat().map((browser) => browser.close())),
  };
}
