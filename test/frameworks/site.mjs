// Serves the built applications, with what the tests need first in each page.
import { startDevServer } from '@web/dev-server';
import { freePort } from '../../scripts/free-port.mjs';
import { PROBLEM_RECORDER } from '../pages/driver.mjs';
import { trackSubscriptions } from '../support/subscriptions.mjs';

export async function serveSite(rootDir) {
  const probes = `${PROBLEM_RECORDER}<script>window.trackSubscriptions = ${trackSubscriptions}</script>`;
  const server = await startDevServer({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    logStartMessage: false,
    config: {
      rootDir,
      hostname: '127.0.0.1',
      port: await freePort(0),
      injectWebSocket: false,
      plugins: [
        {
          name: 'probes',
          transform: (context) =>
            context.response.is('html') ? context.body.replace('<title>', () => `${probes}<title>`) : undefined,
        },
      ],
      middleware: [(context, next) => (context.path === '/favicon.ico' ? void (context.status = 204) : next())],
    },
  });
  return { origin: `http://127.0.0.1:${server.config.port}`, stop: () => server.stop() };
}
