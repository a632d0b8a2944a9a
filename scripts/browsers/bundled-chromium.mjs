import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

/**
 * Unpacks the Chromium from npm, with its own libraries and font, so that it needs only the system's C library.
 * @param {string} packageDir
 * @returns {import('puppeteer-core').LaunchOptions}
 */
export function bundledChromium(packageDir) {
  const dir = resolve('node_modules/.cache/chromium');
  /** @param {string} file */
  const read = (file) => brotliDecompressSync(readFileSync(`${packageDir}/bin/${file}.br`));
  // Written last, so that an unpacking that was cut short is done again.
  const fontConfig = `${dir}/fonts.conf`;
  if (!existsSync(fontConfig)) {
    mkdirSync(dir, { recursive: true });
    writeFileSync(`${dir}/chromium`, read('chromium'), { mode: 0o755 });
    for (const archive of ['al2023', 'swiftshader', 'fonts']) {
      execFileSync('tar', ['-x', '--exclude=fonts.conf', '-C', dir], { input: read(`${archive}.tar`) });
    }
    writeFileSync(fontConfig, `<fontconfig><dir>${dir}/fonts</dir><cachedir>${dir}/font-cache</cachedir></fontconfig>`);
  }
  return {
    executablePath: `${dir}/chromium`,
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: `${dir}/lib`, FONTCONFIG_PATH: dir, LC_ALL: 'en_US.UTF-8' },
  };
}
