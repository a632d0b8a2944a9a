// Starts an engine with one page, which is driven from Node.
import { puppeteerCore } from '@web/test-runner-chrome';
import { bundledChromium } from './bundled-chromium.mjs';
import { launchWebKit } from './webkit.mjs';

/** @typedef {import('./find.mjs').Engine} Engine */

/** Chromium spends CPU time on these at every start or navigation: its own toolbar, and pages kept for later. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
  'BackForwardCache',
  'SpareRendererForSitePerProcess',
];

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
      `--disable-features=${UNUSED_FEATURES}`,
      // Chromium has no sandbox for root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    ...(name === 'bundled' ? bundledChromium(path) : { executablePath: path }),
  };
}

/** @param {Engine} engine */
export async function launchPage(engine) {
  if (engine.name === 'webkit') return launchWebKit(engine.path);
  const browser = await puppeteerCore.launch({ ...launchOptions(engine), timeout: 120_000 });
  return { page: await browser.newPage(), close: () => browser.close() };
}
