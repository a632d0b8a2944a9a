// What the browser tests ask of the test server.

/**
 * Answers `/reply?status=…&body=…` with just that, and `/reply?never` not at all.
 * @type {import('@web/dev-server-core').Middleware}
 */
export async function dataServer(context, next) {
  if (!context.path.startsWith('/reply')) return next();
  if ('never' in context.query) {
    context.status = 200;
    context.respond = false;
    return;
  }
  context.body = String(context.query.body ?? '');
  context.status = Number(context.query.status ?? 200);
}

/**
 * Adds a double click, which two single clicks make only in WebKit.
 * @type {import('@web/test-runner').TestRunnerPlugin<{ x: number, y: number }>}
 */
export const inputCommands = {
  name: 'input-commands',
  async executeCommand({ command, payload, session }) {
    if (command !== 'double-click' || !payload) return undefined;
    const launcher = /** @type {import('@web/test-runner-chrome').ChromeLauncher} */ (session.browser);
    await launcher.getPage(session.id).mouse.click(payload.x, payload.y, { count: 2 });
    return true;
  },
};
