// Packs Mullion, and installs it outside the checkout as a user would.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const workspace = mkdtempSync(join(tmpdir(), 'mullion-'));
process.once('exit', () => rmSync(workspace, { recursive: true }));

/** Returns what the command printed, which is also in the error if it fails. */
export function shell(command, cwd = '.', variables = {}) {
  // Left in, the settings of the npm that runs the tests would apply to the one that they run.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local|package|lifecycle)/i.test(name)),
  );
  try {
    return execSync(command, { cwd, env: { ...env, ...variables }, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** Of what is in `dist/` now. */
export function pack() {
  shell(`npm pack --ignore-scripts --pack-destination "${workspace}"`);
  return join(
    workspace,
    readdirSync(workspace).find((name) => name.endsWith('.tgz')),
  );
}

/**
 * Copies a project of `test/frameworks/` out, and installs its dependencies and Mullion. Returns its folder. `older`
 * names versions that replace the project's own. They are saved first, so that npm checks Mullion against them.
 */
export function install(project, mullion, name = project, older = '') {
  cpSync('test/frameworks/common', join(workspace, 'common'), { recursive: true });
  cpSync(`test/frameworks/${project}`, join(workspace, name), { recursive: true });
  if (older) shell(`npm install --save-exact --package-lock-only --no-audit ${older}`, join(workspace, name));
  shell(`npm install --no-save --no-audit --no-fund "${mullion}"`, join(workspace, name));
  return join(workspace, name);
}
