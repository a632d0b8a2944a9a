import { expect, record, settle, takeWarnings, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';

const FEATURE = /cover-tracker/;
const observer = (id, attributes = 'occlusion') =>
  `<visible-observer id="${id}" ${attributes} style="height: 100px"><template><b>Seen</b></template></visible-observer>`;
const COVER = '<div id="cover" style="position: absolute; inset: 0 0 auto; height: 100px; background: teal"></div>';
const isStamped = (element) => !!element.querySelector('b');

async function open(markup, options) {
  const page = await openModules(['elements/visible-observer/index.js'], options);
  const { body } = page.view.document;
  body.style.margin = '0';
  body.innerHTML = markup;
  const byId = Object.fromEntries([...body.querySelectorAll('[id]')].map((element) => [element.id, element]));
  return { ...page, ...byId, isFetched: () => page.requested().some((path) => FEATURE.test(path)) };
}

describe('<visible-observer> loads occlusion on demand', () => {
  it('does not fetch it until it is set, and has visibilityOf without it', async () => {
    const { watcher, cover, modules, isFetched } = await open(observer('watcher', '') + COVER);
    await until(() => watcher.visible);
    expect(modules[0].visibilityOf(watcher).coveredBy === cover).to.be.true;
    expect(isFetched()).to.be.false;
    watcher.occlusion = true;
    await watcher.updateComplete;
    expect(isFetched()).to.be.true;
    await until(() => watcher.reason === 'covered');
  });

  it('reports no target in view while it loads, but does report those that are hidden', async () => {
    const { view, covered, clear, hidden, cover, release } = await open(
      observer('covered') + observer('clear') + observer('hidden', 'occlusion hidden') + COVER,
      { hold: FEATURE },
    );
    const events = [covered, clear].map((element) => record(element, 'visible-change'));
    let isComplete = false;
    const complete = covered.updateComplete.then(() => (isComplete = true));
    await until(() => hidden.reason === 'hidden');
    await settle(view);
    expect([isComplete, covered.visible, isStamped(covered), events.flat().length]).to.deep.equal([
      false,
      false,
      false,
      0,
    ]);
    await release();
    await complete;
    await until(() => clear.visible && covered.coveredBy === cover);
    expect(events.map((list) => list.map(({ reason }) => reason))).to.deep.equal([['covered'], [null]]);
    expect([covered, clear].map(isStamped)).to.deep.equal([false, true]);
  });

  it('stamps a new template of a visible target only once it has looked for covers', async () => {
    const { view, covered, clear, release } = await open(observer('covered', '') + observer('clear', '') + COVER, {
      hold: FEATURE,
    });
    await until(() => covered.visible && clear.visible);
    for (const element of [covered, clear]) {
      element.occlusion = true;
      element.innerHTML = '<template><b>Later</b></template>';
    }
    await settle(view);
    expect([covered, clear].map(isStamped)).to.deep.equal([false, false]);
    await release();
    await until(() => covered.reason === 'covered' && isStamped(clear));
    expect(isStamped(covered)).to.be.false;
  });

  it('does not use it if it was turned off, or the element removed, while it loaded', async () => {
    const { view, watcher, removed, release } = await open(observer('watcher') + observer('removed') + COVER, {
      hold: FEATURE,
    });
    let intervals = 0;
    view.setInterval = () => ++intervals;
    await settle(view);
    watcher.occlusion = false;
    removed.remove();
    await until(() => watcher.visible);
    await release();
    await Promise.all([watcher.updateComplete, removed.updateComplete]);
    await settle(view);
    expect([watcher.visible, isStamped(watcher), removed.reason, intervals]).to.deep.equal([true, true, 'detached', 0]);
  });

  it('warns once and ignores covers if it cannot be fetched', async () => {
    const { first, second } = await open(observer('first') + observer('second') + COVER, { fail: FEATURE });
    await until(() => first.visible && second.visible);
    expect(isStamped(first)).to.be.true;
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('occlusion');
  });
});
