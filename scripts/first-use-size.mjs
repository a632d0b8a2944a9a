// Measures what a page downloads before it first uses an element: the entry chunk and the chunks that it imports
// statically, bundled and minified by esbuild with splitting, each gzipped. Lit is included.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/**
 * @param {string} specifier What the page imports, such as `mullion/tile-panel.js`.
 * @returns {Promise<{ bytes: number, inputs: Map<string, number> }>} `inputs` has the minified bytes of each source file.
 */
export async function firstUseSize(specifier) {
  const { metafile, outputFiles } = await build({
    stdin: { contents: `import '${specifier}';`, resolveDir: '.' },
    outdir: 'out',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const { outputs } = metafile;
  const chunks = new Set(['out/stdin.js']);
  const inputs = new Map();
  let bytes = 0;
  for (const chunk of chunks) {
    for (const { path, kind } of outputs[chunk].imports) if (kind === 'import-statement') chunks.add(path);
    for (const [file, { bytesInOutput }] of Object.entries(outputs[chunk].inputs)) inputs.set(file, bytesInOutput);
    bytes += gzipSync(outputFiles[Object.keys(outputs).indexOf(chunk)].contents).length;
  }
  return { bytes, inputs };
}
