// Starts an engine, either for the test runner or as one page to drive from Node.
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { bundledChromium } from './bundled-chromium.mjs';
import { launchWebKit, webkitLauncher } from './webkit.mjs';

/** @typedef {import('./find.mjs').Engine} Engine */

/**
 * Headless browsers are told that they have a mouse and real scrollbars, as on a desktop.
 * @param {Engine} engine
 * @returns {import('puppeteer-core').LaunchOptions}
 */
function launchOptions({ name, path }) {
  if (name === 'firefox') {
    return {
      browser: 'firefox',
      executablePath: path,
      extraPrefsFirefox: { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 },
    };
  }
  return {
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
      '--disable-component-update',
      '--disable-quic',
      // Chromium has no sandbox for root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    ...(name === 'bundled' ? bundledChromium(path) : { executablePath: path }),
  };
}

/** @param {Engine} engine */
export function testLauncher(engine) {
  if (engine.name === 'webkit') return webkitLauncher(engine.path);
  const launcher = chromeLauncher({ puppeteer: puppeteerCore, launchOptions: launchOptions(engine) });
  return Object.assign(launcher, { name: engine.label });
}

/** @param {Engine} engine */
export async function launchPage(engine) {
  if (engine.name === 'webkit') return launchWebKit(engine.path);
  const browser = await puppeteerCore.launch(launchOptions(engine));
  return { page: await browser.newPage(), close: () => browser.close() };
}
