// What the browser tests ask of the test server.

/** @type {Map<string, { opened: Promise<void>, open: () => void }>} */
const gates = new Map();

/** @param {string} name */
function gate(name) {
  let open = () => {};
  const made = gates.get(name) ?? { opened: new Promise((resolve) => (open = () => resolve(undefined))), open };
  gates.set(name, made);
  return made;
}

/** @param {number} start @param {number} count */
const rows = (start, count) =>
  Array.from({ length: Math.max(0, count) }, (_, at) => start + at).map((id) => ({
    id,
    name: `Item ${id}`,
    size: 24 + ((id * 7) % 33),
  }));

/**
 * Answers `/reply` as its query says: with `body`, followed by `count` rows from `start` as JSON, and with `status`.
 * `never` does not answer, and `drop` ends the connection halfway. `gate=name` waits for a request with `open=name`.
 * @type {import('@web/dev-server-core').Middleware}
 */
export async function dataServer(context, next) {
  if (!context.path.startsWith('/reply')) return next();
  const { query, res } = context;
  const body = `${query.body ?? ''}${query.count ? JSON.stringify(rows(Number(query.start), Number(query.count))) : ''}`;
  if (query.open) gate(String(query.open)).open();
  if (query.gate) await gate(String(query.gate)).opened;
  context.status = Number(query.status ?? 200);
  if ('never' in query || 'drop' in query) context.respond = false;
  else context.body = body;
  if (!('drop' in query)) return;
  res.writeHead(200, { 'content-length': Buffer.byteLength(body) + 100 });
  res.write(body, () => res.destroy());
}

/**
 * Adds a screenshot, a finger, a turn of the wheel, and a double click, which two single clicks make only in WebKit.
 * @type {import('@web/test-runner').TestRunnerPlugin<{ x: number, y: number, deltaY: number }>}
 */
export const inputCommands = {
  name: 'input-commands',
  async executeCommand({ command, payload, session }) {
    if (!payload) return undefined;
    const launcher = /** @type {import('@web/test-runner-chrome').ChromeLauncher} */ (session.browser);
    const page = launcher.getPage(session.id);
    const { x, y, deltaY } = payload;
    /** @type {Record<string, () => Promise<unknown>>} */
    const commands = {
      screenshot: async () => Buffer.from(await page.screenshot()).toString('base64'),
      'touch-start': async () => void (await page.touchscreen.touchStart(x, y)),
      'touch-move': () => page.touchscreen.touchMove(x, y),
      'touch-end': () => page.touchscreen.touchEnd(),
      wheel: () => page.mouse.move(x, y).then(() => page.mouse.wheel({ deltaY })),
      'double-click': () => page.mouse.click(x, y, { count: 2 }),
    };
    return command in commands ? ((await commands[command]()) ?? true) : undefined;
  },
};

/**
 * Collects Chromium's garbage, and tells what remains.
 * @type {import('@web/test-runner').TestRunnerPlugin}
 */
export const heapCommand = {
  name: 'heap-command',
  async executeCommand({ command, session }) {
    if (command !== 'heap-level') return undefined;
    const launcher = /** @type {import('@web/test-runner-chrome').ChromeLauncher} */ (session.browser);
    const client = await launcher.getPage(session.id).createCDPSession();
    await client.send('HeapProfiler.collectGarbage');
    const { usedSize } = await client.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await client.send('Memory.getDOMCounters');
    await client.detach();
    return { bytes: usedSize, nodes, listeners: jsEventListeners };
  },
};
