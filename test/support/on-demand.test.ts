import { expect, until } from './index.js';
import { openModules } from './on-demand.js';

const [BOX, STACK] = ['elements/steady-box/index.js', 'elements/squeeze-stack/index.js'];

describe('openModules', () => {
  it('imports only what it is given, and lists the requests', async () => {
    const { view, modules, requested } = await openModules([BOX]);
    expect(view.customElements.get('steady-box')).to.equal(modules[0].SteadyBox).and.to.be.a('function');
    expect(view.customElements.get('squeeze-stack')).to.equal(undefined);
    expect(requested()).to.include(BOX).and.not.to.include(STACK);
  });

  it('holds a request until it is released', async () => {
    const { view, load, requested, release } = await openModules([], { hold: /squeeze-stack\/index/ });
    const loading = load(STACK);
    await until(() => requested().includes(STACK));
    await load(BOX);
    expect(view.customElements.get('squeeze-stack')).to.equal(undefined);
    await release();
    await loading;
    expect(view.customElements.get('squeeze-stack')).to.be.a('function');
  });

  it('fails a request', async () => {
    const { load } = await openModules([BOX], { fail: /squeeze-stack/ });
    expect(await load(STACK).catch(({ name }) => name)).to.equal('TypeError');
  });
});
