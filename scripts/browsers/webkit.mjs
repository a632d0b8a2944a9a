// Runs WebKitGTK on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.mjs';
import { webkitPage } from './webkit-page.mjs';

const SCREEN = { width: 4000, height: 2400 };

/** @param {string} base @returns {import('./webkit-page.mjs').Command} */
const commandsAt = (base) => async (method, path, body) => {
  const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver ${path}: ${value.error} ${value.message}`);
  return value;
};

/** @param {string} driverPath @param {boolean} takesScreenshots */
export async function launchWebKit(driverPath, takesScreenshots) {
  /** @type {import('node:child_process').ChildProcess[]} */
  const children = [];
  const endChildren = () => children.splice(0).forEach((child) => child.kill());
  process.once('exit', endChildren);
  try {
    const screen = `${SCREEN.width}x${SCREEN.height}x24`;
    const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(xvfb);
    const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(30_000) });

    const port = await freePort();
    const env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: 'x11',
      LC_ALL: 'en_US.UTF-8',
      // Xvfb has no GPU, and painting on an emulated one is slower than painting on the CPU.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      // Compositing on it makes a frame cost five times as much, but without that WebKit may never give a screenshot.
      ...(!takesScreenshots && { WEBKIT_DISABLE_COMPOSITING_MODE: '1' }),
    };
    children.push(spawn(driverPath, [`--port=${port}`], { stdio: 'ignore', env }));
    const driver = commandsAt(`http://127.0.0.1:${port}`);
    const deadline = Date.now() + 30_000;
    while (!(await driver('GET', '/status').catch(() => false))) {
      if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
      await sleep(50);
    }

    const { sessionId } = await driver('POST', '/session', { capabilities: { alwaysMatch: {} } });
    const session = commandsAt(`http://127.0.0.1:${port}/session/${sessionId}`);
    // With no window manager, focus follows the X pointer, which rests at the centre of the screen.
    await session('POST', '/window/rect', { x: SCREEN.width / 2 - 1, y: SCREEN.height / 2 - 1 });
    return { page: webkitPage(session), close: () => session('DELETE', '').finally(endChildren) };
  } catch (error) {
    endChildren();
    throw error;
  }
}
