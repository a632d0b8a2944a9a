import assert from 'node:assert/strict';
import { it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { rollup } from 'rollup';
import { reusePrivateNames } from '../../scripts/reuse-private-names.mjs';

const SOURCE = `
class Base {
  #face = '😀 #face';
  static #knows(other) { return #face in other; }
  base() { return [this.#face, Base.#knows(this), Base.#knows({})]; }
}
class Outer extends Base {
  #x = 'outer';
  #shadowed = 'outer shadowed';
  read() {
    const outer = this;
    const inner = new (class {
      #own = 'inner';
      #shadowed = 'inner shadowed';
      all = [this.#own, outer?.#x, this.#shadowed];
    })();
    return [...this.base(), ...inner.all, this.#shadowed];
  }
}
new Outer().read().join();`;

async function bundled(...plugins) {
  const source = { resolveId: (id) => id, load: () => SOURCE };
  const bundle = await rollup({ input: 'entry', treeshake: false, plugins: [source, ...plugins] });
  return (await bundle.generate({})).output[0].code;
}

it('classes with reused private names work as before', async () => {
  assert.equal(
    runInNewContext(await bundled(reusePrivateNames)),
    '😀 #face,true,false,inner,outer,inner shadowed,outer shadowed',
  );
});

it('a bundle needs only as many private names as its largest class', async () => {
  assert.equal(new Set((await bundled(reusePrivateNames)).match(/(?<=\.)#\p{L}+/gu)).size, 3);
});

it('nothing moves, so that the source map holds', async () => {
  const placesIn = (code) => [...code.matchAll(/[#;\n]/g)].map(({ index }) => index);
  assert.deepEqual(placesIn(await bundled(reusePrivateNames)), placesIn(await bundled()));
});
