import assert from 'node:assert/strict';
import { it } from 'node:test';
import { rollup } from 'rollup';
import { onlyLet } from '../../scripts/only-let.mjs';

it('declarations become let in their places, and text stays as it is', async () => {
  const source = { resolveId: (id) => id, load: () => "const a = '😀 const b'; for (const c of a) log(c);" };
  const bundle = await rollup({ input: 'entry', treeshake: false, plugins: [source, onlyLet] });
  const [{ code }] = (await bundle.generate({})).output;
  assert.equal(code.trim(), "let   a = '😀 const b'; for (let   c of a) log(c);");
});
