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

/** Firefox does the same for processes and tabs that it starts in advance, and for what it writes to disk. */
const UNUSED_PREFERENCES = {
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
  'browser.cache.disk.enable': false,
  'places.history.enabled': false,
};

/**
 * Headless browsers are told that they have a mouse and real scrollbars, as on a desktop.
 * @param {Engine} engine
 * @returns {import('puppeteer-core').LaunchOptions}
 */
export function launchOptions({ name, path }) {
  if (name === 'firefox') {
    return {
      browser: 'firefox',
      executablePath: path,
      extraPrefsFirefox: { ...UNUSED_PREFERENCES, 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 },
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

/** Forced colours: dark on light in Firefox, and light on dark in Chromium, which emulates them. WebKit has none. */
const FORCED_COLORS = {
  preferences: { 'browser.display.document_color_use': 2 },
  features: [
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-color-scheme', value: 'dark' },
  ],
};

/** @param {Engine} engine @param {{ forcedColors?: boolean, takesScreenshots?: boolean }} settings */
export async function launchPage(engine, { forcedColors, takesScreenshots = true } = {}) {
  if (engine.name === 'webkit') return launchWebKit(engine.path, takesScreenshots);
  const options = launchOptions(engine);
  if (forcedColors) options.extraPrefsFirefox = { ...options.extraPrefsFirefox, ...FORCED_COLORS.preferences };
  // No test listens to requests or issues, and reporting them to Node slows every page that loads many files.
  const browser = await puppeteerCore.launch({
    ...options,
    networkEnabled: false,
    issuesEnabled: false,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  if (forcedColors && engine.name !== 'firefox')
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features: FORCED_COLORS.features });
  return { page, close: () => browser.close() };
}
