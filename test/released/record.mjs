// Records the interface of a built checkout in `versions/`. Run it for each release:
//   node test/released/record.mjs [checkout]
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'prettier';
import { readInterface } from './interface.mjs';
import { readJson } from './paths.mjs';

const root = resolve(process.argv[2] ?? '.');
const { version } = readJson(join(root, 'package.json'));
const text = await format(JSON.stringify(await readInterface(root), null, 2), { parser: 'json', printWidth: 120 });
// The flag refuses to overwrite a record, because what a version released never changes.
writeFileSync(new URL(`versions/${version}.json`, import.meta.url), text, { flag: 'wx' });
