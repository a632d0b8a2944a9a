import { rows } from '../rich-items/list.js';
import { click, expect, press, record, settle } from '../support/index.js';
import { controlOf, mountTree, named, node } from './tree.js';

const states = (tree) =>
  rows(tree)
    .map((row) => ({ true: 'x', false: '.', mixed: '-' })[row.ariaChecked])
    .join('');

describe('<rich-tree checkable>', () => {
  const mountChecks = (properties) => mountTree({ checkable: true, expanded: ['Europe', 'France'], ...properties });

  it('checks all below a node, collapsed ones too, and shows three states above', async () => {
    const { tree } = await mountChecks();
    const changes = record(tree, 'check-change');
    await click(controlOf(named(tree, 'Norway'), 'checkbox'));
    expect(states(tree)).to.equal('-...x..');
    expect([controlOf(named(tree, 'Europe'), 'mixed'), controlOf(named(tree, 'Norway'), 'checked')]).not.to.include(
      null,
    );
    expect(tree.checked).to.have.members(['Norway', 'Oslo', 'Tromsø']);
    await press('Home', ' ');
    expect([states(tree), tree.checked.length]).to.deep.equal(['xxxxx..', 7]);
    await press('ArrowDown', 'ArrowDown', ' ');
    expect([states(tree), changes.length]).to.deep.equal(['--.xx..', 3]);
    expect(changes[2].checked).to.have.members(['Orléans', 'Norway', 'Oslo', 'Tromsø']);
    await expect(tree).to.be.accessible();
  });

  it('describes the state of a row in words on Linux, for Orca', async () => {
    const { tree } = await mountChecks();
    const described = () => ['France', 'Paris', 'Asia'].map((name) => named(tree, name).ariaDescription);
    await click(controlOf(named(tree, 'Paris'), 'checkbox'));
    const isLinux = navigator.userAgent.includes('X11');
    expect(described()).to.deep.equal(isLinux ? ['partly checked', 'checked', 'not checked'] : [null, null, null]);
    tree.checkable = false;
    await settle();
    expect(described()).to.deep.equal([null, null, null]);
  });

  it('takes the key of a parent for all below it, and keeps keys that it does not know', async () => {
    const { tree } = await mountChecks();
    const changes = record(tree, 'check-change');
    tree.checked = ['France', 'Osaka', 'Atlantis'];
    await settle();
    expect([states(tree), changes]).to.deep.equal(['-xxx.x.', []]);
    await click(controlOf(named(tree, 'Paris'), 'checkbox'));
    expect(tree.checked).to.have.members(['Orléans', 'Osaka', 'Japan', 'Asia', 'Atlantis']);
  });

  it('is apart from the selection, which Ctrl+Space makes', async () => {
    const { tree } = await mountChecks({ selection: 'multiple' });
    tree.focus();
    await press('End', ' ', 'ArrowUp', 'Control+ ');
    expect([tree.checked, tree.selected]).to.deep.equal([['Antarctica'], ['Asia']]);
  });

  it('checks a shared node in both places, and the children that load later', async () => {
    const shared = { id: 'shared', name: 'shared', lazy: true };
    const items = [node('a', shared), node('b', shared, node('other'))];
    const { tree } = await mountChecks({
      items,
      expanded: ['a', 'b'],
      hasChildrenPath: 'lazy',
      loadChildren: () => [node('late')],
    });
    await click(controlOf(named(tree, 'a'), 'checkbox'));
    await click(controlOf(named(tree, 'shared'), 'toggle'));
    expect(states(tree)).to.equal('xxx-xx.');
  });
});
