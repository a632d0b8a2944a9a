// Writes pages into a temporary folder, beside a copy of the built scripts.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROBLEM_RECORDER } from './driver.mjs';

const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
for (const path of ['dist/mullion.js', 'dist/mullion-core.js', 'themes'])
  cpSync(path, join(folder, path), { recursive: true });

let pageCount = 0;
export function writePage(markup) {
  const file = join(folder, `${pageCount++}.html`);
  writeFileSync(file, markup.replace('<script', `${PROBLEM_RECORDER}<script`));
  return pathToFileURL(file).href;
}

export const pageWith = (markup) =>
  writePage(`<!doctype html><meta charset="utf-8"><script src="dist/mullion.js"></script><body>${markup}`);
