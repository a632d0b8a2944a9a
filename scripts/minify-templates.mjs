// Minifies the `html`, `css` and `svg` templates of the compiled modules, as a user's bundler treats them as plain text.
import { readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import templateMinifier from '@lit-labs/rollup-plugin-minify-html-literals';
import { rollup } from 'rollup';
import { compilerMaps } from './compiler-maps.mjs';

export async function minifyTemplates() {
  const plugins = [compilerMaps, templateMinifier({ failOnError: true })];
  const files = readdirSync('dist/components', { recursive: true, encoding: 'utf8' })
    .map((file) => resolve('dist/components', file))
    .filter((file) => file.endsWith('.js') && /\b(html|css|svg)\s*`/.test(readFileSync(file, 'utf8')));
  for (const file of files) {
    const module = await rollup({ input: file, external: (id) => id !== file, treeshake: false, plugins });
    await module.write({ file, sourcemap: true });
  }
}
