// Runs a test file with node:test, in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { bundleForNode } from './bundle.mjs';

/** @param {import('./run.mjs').Job} job @returns {Promise<import('./run.mjs').Result>} */
export async function runInNode({ file, env }) {
  const script = file.endsWith('.ts') ? `node_modules/.cache/${file.replace(/ts$/, 'mjs')}` : file;
  if (script !== file) await bundleForNode(file, script);
  const child = spawn(process.execPath, ['--enable-source-maps', '--test-reporter=spec', script], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ...env },
  });
  const endChild = () => child.kill();
  process.once('exit', endChild);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  process.off('exit', endChild);

  /** @param {string} word */
  const count = (word) => Number(output.match(new RegExp(`ℹ ${word} (\\d+)`))?.[1] ?? 0);
  if (status === 0) return { passed: count('pass'), failed: 0, output: [] };
  const failures = output.split('✖ failing tests:').at(-1) ?? '';
  return { passed: count('pass'), failed: count('fail') + count('cancelled') || 1, output: [failures.trim()] };
}
