import fc from 'fast-check';
import { dockingOrder, gridOf, spaceNeeded } from '../../components/elements/dock-panel/model/tracks.js';
import { expect, insert, rect } from '../support/index.js';

const size = (least, most) =>
  fc.record({ width: fc.integer({ min: least, max: most }), height: fc.integer({ min: least, max: most }) });

it('docked children never overlap, and keep their minimums in the least room that is said to hold them', () => {
  const child = fc
    .record({
      dock: fc.constantFrom('left', 'right', 'top', 'bottom', 'fill'),
      explicit: size(1, 90),
      size: fc.integer({ min: 0, max: 300 }).map((pixels) => `${pixels}px`),
      layer: fc.nat(3),
      isWindow: fc.boolean(),
    })
    .map((each) => ({ ...each, content: each.explicit }));
  const grid = insert('<div></div>').firstChild;
  const property = fc.property(
    fc.array(child, { minLength: 1, maxLength: 7 }),
    fc.nat(9),
    fc.boolean(),
    (children, gap, isRtl) => {
      const order = dockingOrder(children);
      const [width, height] = ['width', 'height'].map((extent) =>
        spaceNeeded(order, extent, gap, ({ explicit }) => explicit[extent]),
      );
      const { template, areas } = gridOf(order, { room: { width, height }, gap: { width: gap, height: gap } }, isRtl);
      grid.style.cssText = `display: grid; width: ${width}px; height: ${height}px; gap: ${gap}px; grid-template: ${template}`;
      grid.dir = isRtl ? 'rtl' : 'ltr';
      grid.innerHTML = areas.map((area) => `<div style="grid-area: ${area}"></div>`).join('');
      const boxes = [...grid.children].map(rect);
      expect(order).to.have.members(children);
      boxes.forEach((box, index) => {
        const { explicit, dock } = order[index];
        expect(
          Math.min(
            box.width - explicit.width,
            box.height - explicit.height,
            box.left,
            width - box.right,
            height - box.bottom,
          ),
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
