import { renderRows, rows, scrollTo } from '../rich-items/list.js';
import { click, expect, isShown, record, settle, takeErrors, takeWarnings } from '../support/index.js';
import { controlOf, marks, mountTree, named, node, outline, places, wide } from './tree.js';

async function filtered(tree, filter) {
  tree.filter = filter;
  await settle();
  return outline(tree);
}

describe('<rich-tree> filter', () => {
  it('shows matches with their ancestors, ignoring case and accents, and marks the text', async () => {
    const { tree, none } = await mountTree({}, { content: '<i id="none" slot="empty">None</i>' });
    expect([await filtered(tree, ' ORLE'), marks()]).to.deep.equal(['Europe .France ..Orléans', ['Orlé']]);
    expect([await filtered(tree, 'ós'), marks()]).to.deep.equal([
      'Europe .Norway ..Oslo Asia .Japan ..Osaka',
      ['Os', 'Os'],
    ]);
    expect(named(tree, 'Oslo').ariaSetSize).to.equal('1');
    expect([await filtered(tree, '.*'), isShown(none), marks()]).to.deep.equal(['', true, []]);
    await filtered(tree, 'paris');
    tree.remove();
    expect(marks()).to.be.empty;
  });

  it('gives the old expansion back, whatever was opened and closed meanwhile', async () => {
    const { tree } = await mountTree({ expanded: ['Asia'] });
    const changes = record(tree, 'expand-change');
    expect(await filtered(tree, 'norw')).to.equal('Europe .Norway');
    await click(controlOf(named(tree, 'Norway'), 'toggle'));
    expect(outline(tree)).to.equal('Europe .Norway ..Oslo ..Tromsø');
    await click(controlOf(named(tree, 'Europe'), 'toggle'));
    expect(outline(tree)).to.equal('Europe');
    expect([await filtered(tree, ''), tree.expanded, changes]).to.deep.equal([
      'Europe Asia .Japan Antarctica',
      ['Asia'],
      [],
    ]);
  });

  it('takes a predicate, one that throws too', async () => {
    const { tree } = await mountTree();
    expect(await filtered(tree, ({ children }) => children.length === 1)).to.equal('Asia .Japan');
    expect([takeErrors().length, marks()]).to.deep.equal([1, []]);
  });

  it('searches the text of a template, and marks across its markup', async () => {
    const items = [
      { id: 1, first: 'Stra', last: 'ße' },
      { id: 2, first: 'e\u0301te\u0301', last: '😀' },
    ];
    const { tree } = await mountTree(
      { items, displayPath: null },
      { content: '<template><b>{{first}}</b> <i>{{last}}</i></template>' },
    );
    expect([await filtered(tree, 'a ss'), marks()]).to.deep.equal(['Stra ße', ['a ß']]);
    await filtered(tree, 'té 😀');
    expect(marks()).to.deep.equal(['te\u0301 😀']);
  });

  it('says when there is no text to search', async () => {
    const { tree } = await mountTree({ displayPath: null, renderItem: ({ name }) => name });
    await filtered(tree, 'a');
    await filtered(tree, 'as');
    expect(takeWarnings()).to.deep.equal(['<rich-tree> has no text to search in its items: give it a display-path.']);
  });

  it("marks the page's own rows, and those that scroll in, and starts each search at the top", async () => {
    const { tree } = await mountTree({ slotted: true, items: [] });
    renderRows(tree);
    tree.items = [wide(3)];
    await filtered(tree, '7');
    await scrollTo(tree, 3000);
    await settle();
    expect(marks().length).to.equal(
      rows(tree)
        .map((row) => row.textContent)
        .join()
        .split('7').length - 1,
    );
    await filtered(tree, 'n');
    expect(tree.scrollTop).to.equal(0);
  });

  it('follows new items, and reveals what it hides', async () => {
    const { tree } = await mountTree({ filter: 'osl' });
    tree.items = [...places(), node('Oslofjord')];
    await tree.reveal('Osaka');
    expect(outline(tree)).to.equal('Europe .Norway ..Oslo Asia .Japan ..Osaka Oslofjord');
    tree.filter = '';
    await settle();
    expect(outline(tree)).to.equal('Europe Asia .Japan ..Osaka Antarctica Oslofjord');
  });

  it('finds collapsed items, in order, and changes nothing', async () => {
    const { tree } = await mountTree();
    expect(tree.find('AN').map(({ id }) => id)).to.deep.equal(['France', 'Orléans', 'Japan', 'Antarctica']);
    expect([tree.find(({ children }) => children).length, outline(tree)]).to.deep.equal([5, 'Europe Asia Antarctica']);
    expect(() => tree.find(5)).to.throw(TypeError, 'textOrPredicate');
  });
});
