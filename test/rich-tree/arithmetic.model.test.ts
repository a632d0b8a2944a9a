import { describe, it } from 'node:test';
import fc from 'fast-check';
import { substringMatcher, fold } from '../../components/util/fold.js';
import { Checks } from '../../components/elements/rich-tree/model/checks.js';
import { FlatTree } from '../../components/elements/rich-tree/model/flat-tree.js';
import { LateUnchecks } from '../../components/elements/rich-tree/model/late-unchecks.js';
import { TreeIndex } from '../../components/elements/rich-tree/model/tree-index.js';
import { filterIn, findIn } from '../../components/elements/rich-tree/model/tree-search.js';
import { expect, range } from '../model-support.js';

const id = fc.nat(7);
/** Any small graph: shared nodes and cycles included. A node is its number. */
const graph = fc.record({
  roots: fc.uniqueArray(id, { minLength: 1, maxLength: 3 }),
  edges: fc.array(fc.oneof(fc.constant([]), fc.uniqueArray(id, { maxLength: 3 })), { minLength: 8, maxLength: 8 }),
});
const forestOf = ({ roots, edges }) => ({
  roots,
  keyOf: (node) => node,
  canLoad: false,
  isLazy: () => false,
  childrenOf: (node) => (edges[node].length ? edges[node] : undefined),
});
const check = (...args) => fc.assert(fc.property(...args), { seed: 21, numRuns: 300 });

function reachable({ edges }, from, found = new Set()) {
  for (const node of from) if (!found.has(node)) reachable({ edges }, edges[node], found.add(node));
  return found;
}

function flatten(forest, isOpen, length) {
  const tree = new FlatTree(forest, { isOpen, pendingOf: () => undefined }, length);
  return range(tree.length, (at) => [
    tree.at(at),
    tree.depthOf(at),
    tree.positionOf(at),
    tree.siblingCountOf(at),
    tree.at(tree.parentOf(at)),
  ]);
}

describe('tree arithmetic', () => {
  it('flattens as a recursive walk does', () =>
    check(graph, fc.uniqueArray(id), (scene, open) => {
      const walk = (nodes, path) =>
        nodes.flatMap((node, at) => [
          [node, path.length + 1, at + 1, nodes.length, path.at(-1)],
          ...(open.includes(node) && !path.includes(node) ? walk(scene.edges[node], [...path, node]) : []),
        ]);
      expect(flatten(forestOf(scene), (node) => open.includes(node))).to.deep.equal(walk(scene.roots, []));
    }));

  it('finds each match once, and filters down to those that lead to one', () =>
    check(graph, fc.uniqueArray(id), (scene, wanted) => {
      const isMatch = (node) => wanted.includes(node);
      const all = [...reachable(scene, scene.roots)];
      expect(findIn(forestOf(scene), isMatch)).to.deep.equal(all.filter(isMatch));
      const filtered = filterIn(new TreeIndex(forestOf(scene)), isMatch);
      const shown = new Set(flatten(filtered, filtered.leadsToMatch).map(([node]) => node));
      expect(filtered.rowCount).to.be.oneOf([undefined, flatten(filtered, filtered.leadsToMatch).length]);
      expect([...shown]).to.have.members(all.filter((node) => [...reachable(scene, [node])].some(isMatch)));
    }));

  it('knows the number of filtered rows beforehand where no node has two parents', () =>
    check(fc.array(fc.nat(), { maxLength: 40 }), fc.uniqueArray(fc.nat(40)), (picks, wanted) => {
      const edges = range(picks.length + 1, () => []);
      picks.forEach((pick, at) => edges[pick % (at + 1)].push(at + 1));
      const filtered = filterIn(new TreeIndex(forestOf({ roots: edges[0], edges })), (node) => wanted.includes(node));
      const rows = flatten(filtered, filtered.leadsToMatch);
      expect(filtered.rowCount).to.equal(rows.length);
      expect(flatten(filtered, filtered.leadsToMatch, filtered.rowCount)).to.deep.equal(rows);
    }));

  it('searches a text as if it had been folded', () => {
    const text = (maxLength) =>
      fc.string({ unit: fc.constantFrom(...'aAsSßéEe\u0301ΣςİıÆ한ᄒ𐐀𐐨 .*\\(’–-'), maxLength });
    const agrees = (whole, part) => substringMatcher(fold(part))(whole) === fold(whole).includes(fold(part));
    fc.assert(fc.property(text(8), text(3), agrees), { seed: 21, numRuns: 5000 });
  });

  it('finds typographic punctuation by plain punctuation, and the other way round', () => {
    const spellings = ['O’Fallon “A”\u00a0Winston–Salem', `O'Fallon "A" Winston-Salem`];
    for (const typed of spellings)
      for (const text of spellings) expect(substringMatcher(fold(typed))(text), `${typed} in ${text}`).to.equal(true);
  });

  it('unchecks all below a lazy node, in whatever order its descendants load', () =>
    check(
      fc.array(fc.nat(), { minLength: 1, maxLength: 12 }),
      fc.uniqueArray(fc.integer({ min: 2, max: 13 })),
      fc.infiniteStream(fc.nat()),
      (picks, checked, order) => {
        // The roots are 0 and 1, and the user unchecks 0 before anything has loaded.
        const edges = range(picks.length + 2, () => []);
        picks.forEach((pick, at) => edges[pick % (at + 2)].push(at + 2));
        const [loaded, waiting] = [new Set(), [0, 1]];
        const forest = {
          ...forestOf({ roots: [0, 1], edges }),
          canLoad: true,
          isLazy: () => true,
          childrenOf: (node) => (loaded.has(node) && edges[node].length > 0 ? edges[node] : undefined),
        };
        const unchecks = new LateUnchecks();
        let keys = checked;
        unchecks.noteToggle(forest, 0, false, keys);
        while (waiting.length > 0) {
          const [node] = waiting.splice(order.next().value % waiting.length, 1);
          loaded.add(node);
          waiting.push(...edges[node]);
          keys = unchecks.apply(new TreeIndex(forest), [...keys]) ?? keys;
        }
        expect(keys).to.deep.equal(checked.filter((key) => !reachable({ edges }, [0]).has(key)));
      },
    ));

  it('checks a node as its leaves are, after any toggles', () =>
    check(graph, fc.array(fc.nat(), { maxLength: 6 }), (scene, picks) => {
      const index = new TreeIndex(forestOf(scene));
      const all = [...reachable(scene, scene.roots)];
      const leavesOf = (node) => [...reachable(scene, [node])].filter((each) => scene.edges[each].length === 0);
      const nodes = all.filter((node) => leavesOf(node).length > 0);
      const on = new Set();
      const checks = new Checks(index, []);
      for (const node of nodes.length > 0 ? picks.map((pick) => nodes[pick % nodes.length]) : []) {
        const turnsOn = !leavesOf(node).every((leaf) => on.has(leaf));
        for (const leaf of leavesOf(node)) on[turnsOn ? 'add' : 'delete'](leaf);
        const keys = checks.toggle(node);
        for (const each of nodes) {
          const count = leavesOf(each).filter((leaf) => on.has(leaf)).length;
          const state = count > 0 && (count === leavesOf(each).length || 'mixed');
          expect([checks.stateOf(each), new Checks(index, keys).stateOf(each)]).to.deep.equal([state, state]);
          expect(keys.includes(each)).to.equal(state === true);
        }
      }
    }));
});
