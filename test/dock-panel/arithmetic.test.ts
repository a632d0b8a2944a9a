import fc from 'fast-check';
import { keptIn, stretched } from '../../components/dock-panel/floating.js';
import { dockingOrder, gridOf, roomFor } from '../../components/dock-panel/tracks.js';
import { expect, insert, rect } from '../support/index.js';

const size = (least, most) =>
  fc.record({ width: fc.integer({ min: least, max: most }), height: fc.integer({ min: least, max: most }) });

it('docked children never overlap, and keep their minimums in the least room that is said to hold them', () => {
  const child = fc
    .record({
      dock: fc.constantFrom('left', 'right', 'top', 'bottom', 'fill'),
      firm: size(1, 90),
      size: fc.integer({ min: 0, max: 300 }).map((pixels) => `${pixels}px`),
      layer: fc.nat(3),
      isWindow: fc.boolean(),
    })
    .map((each) => ({ ...each, content: each.firm }));
  const grid = insert('<div></div>').firstChild;
  const property = fc.property(
    fc.array(child, { minLength: 1, maxLength: 7 }),
    fc.nat(9),
    fc.boolean(),
    (children, gap, isRtl) => {
      const order = dockingOrder(children);
      const [width, height] = ['width', 'height'].map((extent) =>
        roomFor(order, extent, gap, ({ firm }) => firm[extent]),
      );
      const { template, areas } = gridOf(order, { room: { width, height }, gap: { width: gap, height: gap } }, isRtl);
      grid.style.cssText = `display: grid; width: ${width}px; height: ${height}px; gap: ${gap}px; grid-template: ${template}`;
      grid.dir = isRtl ? 'rtl' : 'ltr';
      grid.innerHTML = areas.map((area) => `<div style="grid-area: ${area}"></div>`).join('');
      const boxes = [...grid.children].map(rect);
      expect(order).to.have.members(children);
      boxes.forEach((box, index) => {
        const { firm, dock } = order[index];
        expect(
          Math.min(box.width - firm.width, box.height - firm.height, box.left, width - box.right, height - box.bottom),
        ).to.be.above(-0.1);
        for (const inner of boxes.slice(index + 1)) {
          const between = {
            left: inner.left - box.right,
            right: box.left - inner.right,
            bottom: box.top - inner.bottom,
          };
          expect(between[dock] ?? inner.top - box.bottom).to.be.above(gap - 0.1);
        }
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('a resized window keeps its minimum, its far edges and its place in the panel', () => {
  const room = { width: 600, height: 400 };
  const point = (most) =>
    fc.record({ x: fc.integer({ min: -most, max: most }), y: fc.integer({ min: -most, max: most }) });
  const property = fc.property(
    point(900),
    size(100, 400),
    size(0, 100),
    point(1),
    point(900),
    (at, own, least, way, by) => {
      const box = { ...own, ...keptIn(room, { ...at, ...own }) };
      const result = stretched(box, way, by, least, room);
      for (const [start, extent] of [
        ['x', 'width'],
        ['y', 'height'],
      ]) {
        expect(result[extent]).to.be.at.least(least[extent]);
        expect(result[start]).to.be.within(0, room[extent] - result[extent]);
        if (way[start] >= 0) expect(result[start]).to.equal(box[start]);
        if (way[start] <= 0) expect(result[start] + result[extent]).to.equal(box[start] + box[extent]);
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
