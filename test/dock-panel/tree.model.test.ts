import { it } from 'node:test';
import fc from 'fast-check';
import { sizeNeeded, splitBoxes } from '../../components/elements/dock-panel/model/split-boxes.js';
import { Forest, groupOf, groupsOf, idsOf, isGroup, prune } from '../../components/elements/dock-panel/model/tree.js';
import { expect, range } from '../model-support.js';

const IDS = range(8, (index) => `w${index}`);
const id = fc.constantFrom(...IDS);
const side = fc.constantFrom('left', 'right', 'top', 'bottom', 'tab');
const kind = fc.constantFrom('move', 'move', 'move', 'moveAll', 'detach', 'select', 'resize');
const edits = fc.array(fc.record({ kind, id, to: id, before: id, side, size: fc.nat(500) }), {
  maxLength: 30,
  size: 'max',
});
const nodesOf = (tree) => (isGroup(tree) ? [tree] : [tree, ...tree.parts.flatMap(nodesOf)]);
const matesOf = (forest, each) => idsOf(forest.treeOf(each) ?? groupOf([each]));
const movedBy = (forest, { kind, id }) => (kind === 'moveAll' ? forest.groupOf(id).tabs : [id]);

function apply(forest, edit) {
  const { kind, id, to, size } = edit;
  if (kind === 'select') return forest.select(id);
  if (kind === 'detach') return forest.without([id]);
  if (kind === 'resize') {
    const split = nodesOf(forest.treeOf(id) ?? groupOf([id])).findLast((node) => !isGroup(node));
    return split
      ? forest.resize(
          split.parts.slice(0, 2).map((part) => idsOf(part)[0]),
          [size, 50],
        )
      : forest;
  }
  const moved = movedBy(forest, edit);
  return moved.includes(to) ? forest : forest.move(groupOf(moved, id), edit);
}

it('no sequence of edits loses a window, repeats one, or leaves an empty pane', () => {
  const property = fc.property(edits, (steps) => {
    let forest = new Forest();
    for (const edit of steps) {
      const [before, moved] = [forest, movedBy(forest, edit)];
      forest = apply(forest, edit);
      const ids = forest.trees.flatMap(idsOf);
      expect(new Set(ids).size).to.equal(ids.length);
      for (const node of forest.trees.flatMap(nodesOf)) {
        expect(node.share).to.be.within(1e-6, 1e6);
        if (isGroup(node)) expect(node.tabs).to.include(node.selected);
        else expect(node.parts.length).to.be.above(1);
      }
      const isMove = edit.kind.startsWith('move') && !moved.includes(edit.to);
      const gone = isMove || edit.kind === 'detach' ? moved : [];
      for (const each of IDS.filter((other) => !gone.includes(other))) {
        const stayed = matesOf(before, each).filter((other) => !gone.includes(other));
        expect(matesOf(forest, each)).to.have.members(
          isMove && stayed.includes(edit.to) ? [...stayed, ...moved] : stayed,
        );
      }
      if (!isMove) continue;
      expect(forest.groupOf(edit.id).selected).to.equal(edit.id);
      expect(forest.groupOf(edit.id) === forest.groupOf(edit.to)).to.equal(edit.side === 'tab');
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it('the open panes of a tree keep their minimums, never overlap, and reach its edges', () => {
  const property = fc.property(edits, fc.subarray(IDS), fc.nat(9), fc.nat(300), (steps, closed, pixels, spare) => {
    const gap = { width: pixels, height: pixels };
    const minOf = ({ selected }) => 20 + 10 * IDS.indexOf(selected);
    for (const tree of steps.reduce(apply, new Forest()).trees) {
      const view = prune(tree, (each) => !closed.includes(each));
      if (!view) continue;
      expect(idsOf(view)).to.deep.equal(idsOf(tree).filter((each) => !closed.includes(each)));
      const [width, height] = ['width', 'height'].map((extent) => sizeNeeded(view, extent, gap, minOf) + spare);
      const all = splitBoxes(view, { x: 0, y: 0, width, height }, gap, minOf);
      const boxes = groupsOf(view).map((group) => ({ ...all.get(group), min: minOf(group) }));
      const area = boxes.reduce((sum, box) => sum + (box.width + pixels) * (box.height + pixels), 0);
      expect(area).to.be.closeTo((width + pixels) * (height + pixels), 0.01);
      boxes.forEach((a, index) => {
        expect(Math.min(a.width, a.height)).to.be.above(a.min - 0.01);
        for (const b of boxes.slice(index + 1))
          expect(Math.max(b.x - a.x - a.width, b.y - a.y - a.height)).to.be.above(pixels - 0.01);
      });
    }
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

it('an edit that would nest splits too deeply is refused', () => {
  const nest = (forest, at) => forest.move(groupOf([`${at + 1}`]), { to: `${at}`, side: at % 2 ? 'right' : 'bottom' });
  const deepest = range(32).reduce(nest, new Forest());
  expect(() => nest(deepest, 32)).to.throw(RangeError, 'at most 32 splits');
});
