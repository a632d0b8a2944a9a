import { startDevServer } from '@web/dev-server';
import { freePort } from './free-port.mjs';

/**
 * Serves the demo, and the folders that it loads from, on loopback.
 * @param {number} port 0 for any free one.
 * @param {import('@web/dev-server').DevServerConfig['plugins']} plugins
 */
export async function serve(port, plugins = []) {
  const server = await startDevServer({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    logStartMessage: false,
    config: {
      hostname: '127.0.0.1',
      port: await freePort(port),
      injectWebSocket: false,
      plugins,
      middleware: [
        async (context, next) => {
          if (context.path === '/favicon.ico') context.status = 204;
          else if (/^\/(demo|dist|themes)\//.test(context.path)) await next();
          else context.redirect('/demo/');
        },
      ],
    },
  });
  return { origin: `http://127.0.0.1:${server.config.port}`, stop: () => server.stop() };
}
