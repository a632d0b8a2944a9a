// Which engines this machine has.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @typedef {'chromium' | 'firefox' | 'webkit' | 'bundled'} EngineName */
/** @typedef {{ name: EngineName, label: string, path: string }} Engine */

const { env } = process;
const windowsRoots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter((root) => root != null);

/** @param {string[]} names */
const onPath = (...names) => names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)));
/** @param {string[]} files */
const onWindows = (...files) => files.flatMap((file) => windowsRoots.map((root) => join(root, file)));

/** @param {string} variable @param {string[]} usualPlaces */
function locate(variable, usualPlaces) {
  const chosen = env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is "${chosen}", which does not exist.`);
  return chosen || usualPlaces.find(existsSync);
}

/** @type {Record<EngineName, { label: string, advice: string, find(): string | undefined }>} */
const engines = {
  chromium: {
    label: 'Chromium',
    advice: 'install Chrome, Chromium or Edge, or set CHROME_PATH',
    find: () =>
      locate('CHROME_PATH', [
        ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'),
        ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
          (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
        ),
        ...onWindows('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  },
  firefox: {
    label: 'Firefox',
    advice: 'install Firefox, or set FIREFOX_PATH',
    find: () =>
      locate('FIREFOX_PATH', [
        ...onPath('firefox-esr', 'firefox'),
        '/Applications/Firefox.app/Contents/MacOS/firefox',
        ...onWindows('Mozilla Firefox/firefox.exe'),
      ]),
  },
  webkit: {
    label: 'WebKit',
    advice: 'on Linux, install webkit2gtk-driver and xvfb',
    find: () => (onPath('Xvfb').some(existsSync) ? onPath('WebKitWebDriver').find(existsSync) : undefined),
  },
  bundled: {
    label: 'Chromium from npm',
    advice: 'it runs on Linux x64 only',
    find: () =>
      process.platform === 'linux' && process.arch === 'x64' ? 'node_modules/@sparticuz/chromium' : undefined,
  },
};

/** @param {EngineName} name @returns {Engine[]} */
function found(name) {
  const path = engines[name].find();
  return path ? [{ name, label: engines[name].label, path }] : [];
}

/** Fails with advice if the engine is not installed. @param {EngineName} name */
export function findEngine(name) {
  const [engine] = found(name);
  if (!engine) throw new Error(`${engines[name].label} was not found: ${engines[name].advice}.`);
  return engine;
}

/**
 * The engines named in `BROWSERS`, all of which must be there. Without it: those installed, else the one from npm.
 * @returns {Engine[]}
 */
export function findEngines() {
  if (env.BROWSERS) {
    return env.BROWSERS.split(',').map((text) => {
      const name = /** @type {EngineName} */ (text.trim().toLowerCase());
      if (!(name in engines)) throw new Error(`BROWSERS names "${text}"; use ${Object.keys(engines).join(', ')}.`);
      return findEngine(name);
    });
  }
  const installed = [...found('chromium'), ...found('firefox'), ...found('webkit')];
  const usable = installed.length > 0 ? installed : found('bundled');
  if (usable.length === 0)
    throw new Error(`No browser was found: ${engines.chromium.advice}; or ${engines.firefox.advice}.`);
  return usable;
}
